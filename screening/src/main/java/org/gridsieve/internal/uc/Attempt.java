package org.gridsieve.internal.uc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridsieve.commitment.Form;
import org.gridsieve.internal.network.Deadline;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.Units;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.Termination;

/** The work on one period: its demand and its clock, and the loop that adds violated limits to any formulation. */
public final class Attempt {
    /** The worst violations usually cure the rest, and an LP is cheap to solve again. */
    private static final int ROWS_PER_LP = 12;

    final Network network;
    final Units units;
    final Load load;
    final Deadline deadline;
    private final Solver solver;
    private final BitSet enforced;
    private final BitSet retained;
    private int repairs;
    private int limitsUsed;

    Attempt(
            Network network,
            Units units,
            Load load,
            Solver solver,
            Deadline deadline,
            BitSet enforced,
            BitSet retained) {
        this.network = network;
        this.units = units;
        this.load = load;
        this.solver = solver;
        this.deadline = deadline;
        this.enforced = enforced;
        this.retained = retained;
    }

    /** Returns how many limits outside the retained ones had to be added. */
    int repairs() {
        return repairs;
    }

    /** Returns how many limits the largest model had. */
    public int limitsUsed() {
        return limitsUsed;
    }

    Formulation formulation(Form form) {
        return new Formulation(network, units, form, load);
    }

    /** Returns whether outputs pass the check under the enforced limits. */
    public boolean passes(double[] outputs) {
        return ScheduleCheck.passes(network, load.demand(), outputs, enforced::get);
    }

    /** Solves until the solution violates no limit that is missing from the model, or the solver stops short. */
    Result solve(Formulation formulation, UnaryOperator<SolveOptions> options) {
        while (true) {
            Result result = solver.solve(formulation.model(), options.apply(deadline.options()));
            int[] missing =
                    switch (result.termination()) {
                        case OPTIMAL -> violated(formulation, result);
                        // Units without bounds can make the problem unbounded for want of a limit.
                        case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED ->
                            enforced.stream()
                                    .filter(limit -> !formulation.limits().get(limit))
                                    .toArray();
                        default -> new int[0];
                    };
            if (missing.length == 0) {
                limitsUsed = Math.max(limitsUsed, formulation.limits().cardinality());
                return result;
            }
            formulation.withLimits(Arrays.stream(missing));
        }
    }

    /** Returns what it is worth that a solver meets a model only to its tolerance. */
    double costTolerance(double[] outputs) {
        double dearest = IntStream.range(0, outputs.length)
                .filter(g -> outputs[g] != 0)
                .mapToDouble(g -> Math.abs(units.cost()[g]))
                .reduce(1, Math::max);
        return ScheduleCheck.TOLERANCE * dearest + 2e-9 * Math.abs(units.costOf(outputs));
    }

    /** Solves the formulation as a MILP, and checks the schedule. The bound is the solver's word. */
    Answer solveMilp(Formulation milp, UnaryOperator<SolveOptions> options) {
        Result result = solve(milp, options);
        if (result.termination() == Termination.INFEASIBLE) {
            return Answer.INFEASIBLE;
        }
        double bound = result.hasBound() ? result.bound() : Double.NEGATIVE_INFINITY;

        String stop = result.isOptimal() ? "" : Answer.stopOf(result);
        if (!result.hasPoint()) {
            return new Answer(null, bound, stop);
        }
        double[] outputs = milp.outputs(result);
        // A MILP solver uses up its tolerances, as with a binary that is almost 0. A new dispatch gives clean numbers.
        double[] checked = redispatch(outputs).outputs();
        if ((checked == null
                        || units.costOf(checked)
                                > units.costOf(outputs)
                                        + 1e-6 * Math.abs(units.costOf(outputs))
                                        + costTolerance(outputs))
                && passes(outputs)) {
            checked = outputs;
        }
        return new Answer(
                checked, bound, checked == null && stop.isEmpty() ? "the solver's schedule failed the check" : stop);
    }

    /** Keeps a schedule's commitments and finds the cheapest outputs for them. */
    public Answer redispatch(double[] schedule) {
        Branch node = null;
        for (int g = 0; g < schedule.length; g++) {
            if (Formulation.needsCommitment(network.grid().generators().get(g))) {
                node = new Branch(node, g, schedule[g] != 0);
            }
        }
        NodeLp lp = new NodeLp(formulation(Form.PTDF));
        NodeLp.Solved dispatch = lp.solve(this, node);
        if (dispatch.result().termination() == Termination.INFEASIBLE
                && new InfeasibilityProver(this, lp.limits()).refutes(node)) {
            return Answer.INFEASIBLE;
        }
        return dispatch.result().isOptimal() && passes(dispatch.outputs())
                ? new Answer(dispatch.outputs(), dispatch.bound(), "")
                : new Answer(null, Double.NEGATIVE_INFINITY, Answer.stopOf(dispatch.result()));
    }

    /** Retained limits come first: while they hold, a screening says that the others do too. */
    private int[] violated(Formulation formulation, Result result) {
        double[] flows = network.flows(formulation.outputs(result), load.demand());
        IntPredicate missing =
                limit -> enforced.get(limit) && !formulation.limits().get(limit);
        int most = formulation.model().hasIntegers()
                ? Integer.MAX_VALUE
                : Math.max(ROWS_PER_LP, formulation.limits().cardinality() / 2);
        int[] found = network.overloaded(flows, missing.and(retained::get), ScheduleCheck.OVERLOAD / 2, most);
        if (found.length == 0) {
            found = network.overloaded(flows, missing, ScheduleCheck.OVERLOAD / 2, most);
            repairs += found.length;
        }
        return found;
    }
}
