package org.gridsieve.commitment;

/** How a period is solved. Every strategy is exact: its answer is checked against all limits, and mended if need be. */
public enum Strategy {
    /** The linear relaxation with limits added as they bind, a short search, and a MILP only if the gap is still open. */
    AUTO,
    /** The MILP with the limits that a screening retained. */
    REDUCED,
    /** The MILP with the limits that its relaxation and earlier periods needed, solved again with any that it violates. */
    LAZY,
    /** The MILP with every limit. */
    FULL
}
