package org.gridsieve.internal.uc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import org.gridsieve.commitment.Form;
import org.gridsieve.grid.Generator;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Termination;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the linear relaxation, which has no binaries: a unit stuck between off and its minimum is tried
 * both ways. Rounding or one dive usually closes the gap, and a few more dives nearly always do, far sooner than a MILP solver has
 * started. What is still open after that goes to the solver, with most units fixed by their reduced costs.
 */
final class TreeSearch {
    private static final int MOST_NODES = 400;
    private static final double ROUNDING = 1e-7;

    /** A choice for one unit, on top of the choices of its parent. */
    private record Choice(@Nullable Choice parent, int unit, boolean on) {}

    /** A solved relaxation that is not a schedule yet, with the unit to decide next. */
    private record Node(@Nullable Choice choices, double bound, int stuck) {}

    private final Attempt attempt;
    private final Formulation relaxation;
    private final List<Generator> generators;
    private final double gap;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private double @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;

    /** The least bound among the leaves: those that are schedules, and those that the solver failed on. */
    private double settled = Double.POSITIVE_INFINITY;

    private int nodes;

    TreeSearch(Attempt attempt, Formulation relaxation, double gap) {
        this.attempt = attempt;
        this.relaxation = relaxation;
        this.gap = gap;
        generators = attempt.network.grid().generators();
    }

    /** Returns the cost above which a bound proves a schedule optimal. */
    private static double cutoff(double cost, double gap) {
        return cost - Math.max(gap * Math.abs(cost), 1e-6 + 1e-9 * Math.abs(cost));
    }

    Answer run() {
        Result root = attempt.solve(relaxation, UnaryOperator.identity());
        visit(null, root, Double.NEGATIVE_INFINITY).ifPresent(open::add);
        if (!open.isEmpty()) {
            round(root);
        }
        while (!open.isEmpty() && isWorthwhile(open.element()) && nodes < MOST_NODES) {
            dive(open.remove());
        }
        double bound = Math.min(
                Math.min(bestCost, settled),
                open.isEmpty() ? bestCost : open.element().bound());
        if (best == null ? bound == Double.POSITIVE_INFINITY : bound >= cutoff(bestCost, gap)) {
            return new Answer(best, bound, "");
        }
        return finish(root, bound);
    }

    private void dive(Node start) {
        Node node = start;
        while (isWorthwhile(node)) {
            List<Node> children = new ArrayList<>();
            for (boolean on : new boolean[] {false, true}) {
                Choice choices = new Choice(node.choices(), node.stuck(), on);
                visit(choices, solve(choices), node.bound()).ifPresent(children::add);
            }
            if (children.isEmpty()) {
                return;
            }
            children.sort(Comparator.comparingDouble(Node::bound));
            node = children.remove(0);
            open.addAll(children);
        }
        open.add(node);
    }

    private boolean isWorthwhile(Node node) {
        return best == null || node.bound() < cutoff(bestCost, gap);
    }

    private Result solve(@Nullable Choice choices) {
        nodes++;
        for (Choice choice = choices; choice != null; choice = choice.parent()) {
            relaxation.commit(choice.unit(), choice.on());
        }
        Result result = attempt.solve(relaxation, UnaryOperator.identity());
        for (Choice choice = choices; choice != null; choice = choice.parent()) {
            relaxation.release(choice.unit());
        }
        return result;
    }

    /**
     * Rounds all stuck units at once, again and again. On a large grid, where dozens are stuck, that finds a schedule in
     * a few solves. It leaves the tree as it is.
     */
    private void round(Result root) {
        Choice choices = null;
        Result result = root;
        while (result.isOptimal()) {
            double[] outputs = relaxation.outputs(result);
            List<Integer> stuck = stuck(choices, outputs);
            if (stuck.isEmpty()) {
                offer(outputs, result.objective());
                return;
            }
            for (int g : stuck) {
                choices = new Choice(
                        choices,
                        g,
                        ScheduleCheck.distanceFromAllowed(generators.get(g), outputs[g]) < Math.abs(outputs[g]));
            }
            result = solve(choices);
        }
    }

    /** Takes note of a relaxation's result, and returns it as a node if it needs branching. */
    private Optional<Node> visit(@Nullable Choice choices, Result result, double parentBound) {
        if (!result.isOptimal()) {
            settled = result.termination() == Termination.INFEASIBLE ? settled : Math.min(settled, parentBound);
            return Optional.empty();
        }
        double[] outputs = relaxation.outputs(result);
        Optional<Integer> deepest = stuck(choices, outputs).stream()
                .max(Comparator.comparingDouble(g -> ScheduleCheck.distanceFromAllowed(generators.get(g), outputs[g])));
        if (deepest.isEmpty()) {
            settled = Math.min(settled, result.objective());
            offer(outputs, result.objective());
        }
        return deepest.map(unit -> new Node(choices, result.objective(), unit));
    }

    private List<Integer> stuck(@Nullable Choice choices, double[] outputs) {
        List<Integer> stuck = new ArrayList<>();
        for (int g = 0; g < outputs.length; g++) {
            Generator unit = generators.get(g);
            if (Formulation.needsCommitment(unit)
                    && ScheduleCheck.distanceFromAllowed(unit, outputs[g]) > ROUNDING
                    && !isDecided(choices, g)) {
                stuck.add(g);
            }
        }
        return stuck;
    }

    private void offer(double[] outputs, double cost) {
        Arrays.setAll(outputs, g -> Math.abs(outputs[g]) <= ROUNDING ? 0 : outputs[g]);
        if (cost < bestCost && attempt.passes(outputs)) {
            best = outputs;
            bestCost = cost;
        }
    }

    private static boolean isDecided(@Nullable Choice choices, int unit) {
        return choices != null && (choices.unit() == unit || isDecided(choices.parent(), unit));
    }

    private Answer finish(Result root, double bound) {
        Formulation milp = attempt.formulation(Form.PTDF)
                .withLimits(relaxation.limits().stream())
                .withBinaries();
        double[] start = best;
        if (start == null) {
            Answer answer = attempt.solveMilp(milp, options -> options.withGap(gap));
            return new Answer(answer.outputs(), Math.max(bound, answer.bound()), answer.stop());
        }
        if (root.hasDuals()) {
            // Moving a unit off its bound costs at least its reduced cost, and no better schedule can afford much.
            double spare = bestCost - root.objective() + 1e-6;
            for (int g = 0; g < start.length; g++) {
                double rate = root.reducedCost(g);
                double reach = Math.abs(rate) < 1e-7 ? Model.INFINITY : spare / Math.abs(rate);
                milp.confine(g, Math.min(start[g], root.value(g) - reach), Math.max(start[g], root.value(g) + reach));
            }
        }
        Answer answer = attempt.solveMilp(
                milp,
                options -> options.withGap(gap).withStart(milp.start(start)).withFavourBound(true));
        double[] found = answer.outputs();
        boolean better = found != null && attempt.units.costOf(found) < bestCost;
        return new Answer(better ? found : start, Math.max(bound, answer.bound()), answer.stop());
    }
}
