package org.gridsieve.day;

import java.io.Serializable;
import org.gridsieve.grid.InputException;

/**
 * How fast a thermal unit's output may change. Infinity is no limit. Between two steps in which the unit is on, {@code up} and
 * {@code down} apply to its whole output.
 *
 * @param up the most that output and reserve together may exceed the step before's output
 * @param down the most that output may fall in a step
 * @param startup the most output and reserve in a step of starting
 * @param shutdown the most output in the step before stopping
 * @param acrossSwitches whether {@code up} and {@code down} also bound the output above the minimum after a start and before a stop,
 *     unless the minimum changes in that step. That is the rule of UnitCommitment.jl
 * @param shutdownBoundsReserve whether {@code shutdown} bounds output and reserve together. That is the rule of pglib-uc
 */
public record Ramps(
        double up, double down, double startup, double shutdown, boolean acrossSwitches, boolean shutdownBoundsReserve)
        implements Serializable {
    /** No limit at all. */
    public static final Ramps NONE = new Ramps(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Refuses a negative ramp, with an {@link InputException}. */
    public Ramps {
        Rules.require(up >= 0 && down >= 0, "ramp limits must not be negative");
        Rules.require(
                !Double.isNaN(startup) && !Double.isNaN(shutdown), "start-up and shut-down limits must be numbers");
    }

    /** Creates ramps whose shut-down limit bounds the output alone. */
    public Ramps(double up, double down, double startup, double shutdown, boolean acrossSwitches) {
        this(up, down, startup, shutdown, acrossSwitches, false);
    }

    /** Creates ramps that hold for starts and stops too. */
    public Ramps(double up, double down, double startup, double shutdown) {
        this(up, down, startup, shutdown, true);
    }
}
