package org.gridsieve.commitment;

/** How a MILP expresses the flows. */
public enum Form {
    /** A dense row of shift factors for each limited line, as in the paper. */
    PTDF,
    /** A variable and a sparse balance row for each bus. */
    ANGLE
}
