package org.gridsieve.internal.commitment;

import org.gridsieve.commitment.Form;
import org.gridsieve.internal.formulation.Formulation;
import org.gridsieve.milp.Model;
import org.jspecify.annotations.Nullable;

/**
 * Hands a period that the tree search left open to the backend's MILP. No arithmetic can check a MILP's bound, so each
 * verdict must survive a second solve that asks the opposite question: is there any better schedule at all?
 */
final class MilpSearch {
    private static final int MOST_ROUNDS = 8;

    private final PeriodProblem problem;
    private final NodeLp relaxation;
    private final NodeLp.Solved root;
    private final double provedBound;
    private final double gap;
    private double @Nullable [] best;

    /** Goes on from where a tree search ended. */
    MilpSearch(PeriodProblem problem, NodeLp relaxation, NodeLp.Solved root, SearchResult tree, double gap) {
        this.problem = problem;
        this.relaxation = relaxation;
        this.root = root;
        this.gap = gap;
        provedBound = tree.bound();
        best = tree.outputs();
    }

    /** Solves the MILP from the best schedule so far, and returns the solver's unconfirmed word. */
    SearchResult claim() {
        Formulation milp = milp(Form.PTDF);
        double[] start = best;
        return problem.solveMilp(
                milp,
                options -> start == null
                        ? options.withGap(gap)
                        : options.withGap(gap).withStart(milp.start(start)).withFavourBound(true));
    }

    /** Puts a MILP's word to the test, and goes on from any better schedule that turns up. */
    SearchResult confirm(SearchResult first) {
        SearchResult claim = first;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] claimed = claim.outputs();
            best = cost(claimed) < cost(best) ? claimed : best;
            if (!claim.stop().isEmpty()) {
                return unconfirmed(claim.stop());
            }
            if (best != null && (claimed == null || cost(best) < target(claimed))) {
                claim = claim();
                continue;
            }
            double target = best == null ? Double.POSITIVE_INFINITY : target(best);
            SearchResult challenge = best == null
                    ? problem.solveMilp(milp(Form.ANGLE), options -> options.withGap(gap))
                    : problem.solveMilp(milp(Form.PTDF).withCostBelow(target), options -> options.withGap(gap)
                            .withFavourBound(true));
            if (cost(challenge.outputs()) < target + margin() / 2) {
                claim = challenge;
            } else if (!challenge.stop().isEmpty()) {
                return unconfirmed(challenge.stop());
            } else {
                return new SearchResult(best, Math.max(provedBound, Math.min(target, challenge.bound())), "");
            }
        }
        return unconfirmed("the solver's answers contradict each other");
    }

    /** A bound that no second solve has confirmed is dropped, which leaves the one that the tree proved. */
    private SearchResult unconfirmed(String stop) {
        return new SearchResult(best, provedBound, stop);
    }

    /** Returns the cost that a schedule must stay below to beat this one by more than the gap. */
    private double target(double[] schedule) {
        return cost(schedule) - gap * Math.abs(cost(schedule)) - margin();
    }

    private double margin() {
        return best == null ? 0 : problem.costTolerance(best) / 2;
    }

    private double cost(double @Nullable [] outputs) {
        return outputs == null ? Double.POSITIVE_INFINITY : problem.units.costOf(outputs);
    }

    /** Reduced-cost fixing: leaving its cheaper bound costs a unit at least its reduced cost, and no better schedule can afford much. */
    private Formulation milp(Form form) {
        Formulation milp =
                problem.formulation(form).withLimits(relaxation.limits()).withBinaries();
        double[] start = best;
        if (start != null) {
            milp.withCostsExactAt(start);
        }
        if (start != null && root.reducedCosts().length > 0 && Double.isFinite(root.bound())) {
            double spare = Math.max(0, cost(start) - root.bound()) + 1e-6;
            for (int g = 0; g < start.length; g++) {
                double rate = root.reducedCosts()[g];
                if (rate > 1e-7) {
                    milp.dispatch()
                            .confine(
                                    g,
                                    -Model.INFINITY,
                                    Math.max(start[g], problem.units.lower()[g] + spare / rate));
                } else if (rate < -1e-7) {
                    milp.dispatch()
                            .confine(g, Math.min(start[g], problem.units.upper()[g] + spare / rate), Model.INFINITY);
                }
            }
        }
        return milp;
    }
}
