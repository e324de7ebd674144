package org.gridsieve.commitment;

/** What is known of a period. */
public enum Status {
    /** A checked schedule is proved to be within the gap of the optimum. */
    OPTIMAL,
    /** There is a checked schedule, but no such proof. */
    FEASIBLE,
    /** No schedule exists. */
    INFEASIBLE,
    /** The time ran out or the solver failed before any schedule was found. */
    UNKNOWN
}
