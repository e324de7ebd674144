package org.gridsieve.milp;

/** Which way the objective is driven. */
public enum Sense {
    /** Smaller is better. */
    MINIMIZE,
    /** Larger is better. */
    MAXIMIZE
}
