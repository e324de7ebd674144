package org.gridsieve.internal.commitment;

import org.gridsieve.internal.shared.physics.UnitRanges;
import org.gridsieve.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * Where a route through one period ended.
 *
 * @param outputs the best schedule that passed the check, if any did
 * @param bound a cost that no schedule beats: infinity if there is none at all, minus infinity if nothing is known
 * @param stop why the route ended early, or empty
 */
public record SearchResult(double @Nullable [] outputs, double bound, String stop) {
    static final SearchResult INFEASIBLE = new SearchResult(null, Double.POSITIVE_INFINITY, "");

    /** Returns the cost above which a bound proves a schedule optimal. */
    static double cutoff(double cost, double gap) {
        return cost - Math.max(gap * Math.abs(cost), 1e-6 + 1e-9 * Math.abs(cost));
    }

    /** Returns whether the bound leaves nothing open: the schedule is within the gap, or none exists. */
    boolean isSettled(UnitRanges units, double gap) {
        return outputs == null ? isInfeasible() : bound >= cutoff(units.costOf(outputs), gap);
    }

    /** Returns whether no schedule exists. */
    public boolean isInfeasible() {
        return outputs == null && bound == Double.POSITIVE_INFINITY;
    }

    /** Says in words why a solve gave no optimum. */
    static String stopOf(Result result) {
        return switch (result.termination()) {
            case TIME_LIMIT -> "the time limit was reached";
            case UNBOUNDED -> "the cost has no lower bound";
            case INFEASIBLE_OR_UNBOUNDED -> "the cost has no lower bound, or no schedule exists";
            default -> "the solver stopped early: " + result.detail();
        };
    }
}
