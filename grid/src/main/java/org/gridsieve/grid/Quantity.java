package org.gridsieve.grid;

/** What a {@link Period} may give for some of a grid's components, in place of their own value. Later releases may add more. */
public enum Quantity {
    /** The MW that flow into a storage unit. */
    INFLOW
}
