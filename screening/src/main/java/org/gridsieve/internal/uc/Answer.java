package org.gridsieve.internal.uc;

import org.gridsieve.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * Where a route through one period ended.
 *
 * @param outputs the best schedule that passed the check, if any did
 * @param bound a cost that no schedule beats: infinity if there is none at all, minus infinity if nothing is known
 * @param stop why the route ended early, or empty
 */
public record Answer(double @Nullable [] outputs, double bound, String stop) {
    static final Answer INFEASIBLE = new Answer(null, Double.POSITIVE_INFINITY, "");

    /** Returns whether it is proved that no schedule exists. */
    public boolean isInfeasible() {
        return outputs == null && bound == Double.POSITIVE_INFINITY;
    }

    /** Says in words why a solve gave no optimum. */
    static String stopOf(Result result) {
        return switch (result.termination()) {
            case TIME_LIMIT -> "the time limit was reached";
            case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> "the cost has no lower bound, or no schedule exists";
            default -> "the solver stopped early: " + result.detail();
        };
    }
}
