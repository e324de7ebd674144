package org.gridsieve.cases;

/** A kind of data that the model leaves out, and that another tool would read from the same file. */
public enum Omission {
    /** Quadratic, piecewise, constant or start-up costs. They move the optimum. */
    COST_CURVES,
    /** DC lines, storage and the like. They carry power where the screening saw none. */
    EQUIPMENT,
    /** Angle limits, reserves and user constraints. They can raise the optimal cost. */
    CONSTRAINTS,
    /** Some of the above that the full model would take. */
    FULL_MODEL
}
