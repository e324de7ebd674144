package org.gridsieve.solver;

/** Why a solve stopped. What it found is a separate matter: see {@link Result}. */
public enum Termination {
    /** The point is optimal, within the gap if there are integers. */
    OPTIMAL,
    /** No point satisfies the model. */
    INFEASIBLE,
    /** The objective can improve without end. */
    UNBOUNDED,
    /**
     * There is no optimum, and it is not known which of the two reasons holds. A caller sees this only if the
     * {@link Solver}'s search for the reason met a limit, was cancelled or failed.
     */
    INFEASIBLE_OR_UNBOUNDED,
    /** The time ran out. */
    TIME_LIMIT,
    /** Some other limit was reached, such as one on nodes that a native option set. */
    OTHER_LIMIT,
    /** The caller cancelled the solve or interrupted its thread. */
    CANCELLED,
    /** The solver gave up on this model, as after numerical trouble. It can still take other models. */
    FAILED
}
