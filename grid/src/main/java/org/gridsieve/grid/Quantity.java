package org.gridsieve.grid;

/**
 * What a {@link Period} may give for some of a grid's components, in place of their own value. Powers are in MW, levels in MWh and
 * costs for an hour. Later releases may add more.
 */
public enum Quantity {
    /** The MW that flow into a storage unit. */
    INFLOW,
    /** The level that a storage unit must have at the period's end; NaN if it is free. */
    SET_LEVEL,
    /** The least that a storage unit may hold. */
    MINIMUM_LEVEL,
    /** The most that it may hold. */
    MAXIMUM_LEVEL,
    /** The most that it takes. */
    CHARGE_RATING,
    /** The most that it gives. */
    DISCHARGE_RATING,
    /** Its cost for each MWh that it takes. */
    CHARGE_COST,
    /** Its cost for each MWh that it gives. */
    DISCHARGE_COST,
    /** Its cost for each MWh that it holds. */
    HOLDING_COST,
    /** Its cost for each MWh that it spills. */
    SPILL_COST,
    /** A generator's least output while it runs. */
    MINIMUM_OUTPUT,
    /** A generator's cost for each MWh. */
    MARGINAL_COST,
    /** A generator's factor on the square of its output. */
    QUADRATIC_COST,
    /** A generator's cost of running. */
    NO_LOAD_COST,
    /** A line's capacity. Its emergency rating keeps its proportion to that. */
    LINE_RATING,
    /** A link's lowest flow. */
    MINIMUM_FLOW,
    /** A link's highest flow. */
    MAXIMUM_FLOW,
    /** A link's cost for each MWh. */
    FLOW_COST;

    /** Returns whether only a whole day can take it. The others play no part in a period that stands alone, where storage is idle or free. */
    public boolean needsADay() {
        return this != INFLOW && this != SET_LEVEL;
    }
}
