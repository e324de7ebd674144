package org.gridsieve.solver;

/** What a backend can do beyond solving a linear program. The conformance kit tests each one that is declared. */
public enum Capability {
    /** Solves models with integer variables. */
    INTEGERS,
    /** Gives row duals and reduced costs at the optimum of a linear program. */
    DUALS,
    /** Solves a changed linear program from its last basis. */
    WARM_START,
    /** Uses a given point as the first incumbent. */
    MIP_START,
    /** Gives a proved bound on the optimum of a model with integers, even when it stops early. */
    MIP_BOUND,
    /** Stops at the time limit. */
    TIME_LIMIT,
    /** Stops soon after it is cancelled. */
    CANCELLATION
}
