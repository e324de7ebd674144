package org.gridsieve.internal.uc;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.SparseMatrix;
import org.gridsieve.screening.Certificate;
import org.gridsieve.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * The linear relaxation, kept warm from node to node and from period to period. Each solve states its own demand and
 * choices, so all that carries over is the basis and the limits that have bound.
 */
final class NodeLp {
    /**
     * One node's relaxation, solved.
     *
     * @param result the solver's word
     * @param outputs each generator's output; empty unless the result is optimal
     * @param bound a confirmed cost that nothing below the node beats, or minus infinity
     * @param reducedCosts those that go with the bound; empty if the solver gave no duals
     */
    record Solved(Result result, double[] outputs, double bound, double[] reducedCosts) {}

    private final Formulation formulation;
    private SparseMatrix rows;
    private @Nullable Branch applied;

    NodeLp(Formulation formulation) {
        this.formulation = formulation;
        rows = formulation.model().byRow(0);
    }

    /** Returns the numbers of the limits that have bound so far. */
    IntStream limits() {
        return formulation.limits().stream();
    }

    /** Remembers limits that bound elsewhere. */
    void addLimits(IntStream limits) {
        formulation.withLimits(limits);
    }

    /** Returns a node's duals as multipliers on balances and limits. */
    Certificate multipliers(Solved node) {
        return formulation.multipliers(node.result());
    }

    Solved solve(Attempt attempt, @Nullable Branch node) {
        formulation.setLoad(attempt.load);
        for (Branch choice = applied; choice != null; choice = choice.parent()) {
            formulation.release(choice.unit());
        }
        for (Branch choice = node; choice != null; choice = choice.parent()) {
            formulation.commit(choice.unit(), choice.on());
        }
        applied = node;

        Result result = attempt.solve(formulation, UnaryOperator.identity());
        if (!result.isOptimal()) {
            return new Solved(result, new double[0], Double.NEGATIVE_INFINITY, new double[0]);
        }
        if (!result.hasDuals()) {
            return new Solved(result, formulation.outputs(result), secondOpinion(attempt, result), new double[0]);
        }
        Model model = formulation.model();
        rows = rows.size() == model.rows() ? rows : model.byRow(0);
        DualBound bound = DualBound.of(model, rows, result);
        boolean tight = Math.abs(bound.value() - result.objective()) <= 1e-10 * Math.abs(result.objective());
        return new Solved(
                result, formulation.outputs(result), tight ? result.objective() : bound.value(), bound.reducedCosts());
    }

    /** With no duals there is no proof, and the least that can be had is a second solve that agrees. */
    private double secondOpinion(Attempt attempt, Result first) {
        Result second = attempt.solve(formulation, UnaryOperator.identity());
        return second.isOptimal() ? Math.min(first.objective(), second.objective()) : Double.NEGATIVE_INFINITY;
    }
}
