package org.gridsieve.grid;

import java.io.Serializable;

/**
 * What ties a generator's periods together. Only the scheduling of a day uses it.
 *
 * @param startupCost the cost of a start
 * @param shutdownCost the cost of a stop
 * @param minimumUp the fewest hours on after a start
 * @param minimumDown the fewest hours off after a stop
 * @param rampUp the most that output may rise, in MW per hour; may be infinity
 * @param rampDown the most that it may fall
 * @param startupLimit the most output in a period of starting; NaN for the minimum output plus the ramp
 * @param shutdownLimit the most output before a stop; NaN likewise
 * @param initialHours for how long it has been on, or as a negative number off; NaN leaves the first period free
 * @param initialPower its output before the first period; NaN if that is not known
 */
public record Dynamics(
        double startupCost,
        double shutdownCost,
        double minimumUp,
        double minimumDown,
        double rampUp,
        double rampDown,
        double startupLimit,
        double shutdownLimit,
        double initialHours,
        double initialPower)
        implements Serializable {
    /** Nothing ties the periods together. */
    public static final Dynamics NONE = new Dynamics(
            0,
            0,
            0,
            0,
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.NaN,
            Double.NaN,
            Double.NaN,
            Double.NaN);

    /** Refuses values that make no sense, with an {@link InputException}. */
    public Dynamics {
        if (!Double.isFinite(startupCost + shutdownCost + minimumUp + minimumDown)
                || !(Math.min(Math.min(minimumUp, minimumDown), Math.min(rampUp, rampDown)) >= 0)) {
            throw new InputException(
                    "the costs of starts and stops must be finite, and minimum times and ramps must not be negative");
        }
        if (initialHours == 0 || Double.isInfinite(initialPower) || (initialHours < 0 && Math.abs(initialPower) > 0)) {
            throw new InputException(
                    "the initial status must be the hours on, or as a negative number the hours off, and a unit that is off has no initial power");
        }
    }

    /** Returns whether a schedule of several periods is more than the periods one by one. */
    public boolean tiesPeriods() {
        return startupCost != 0
                || shutdownCost != 0
                || minimumUp > 0
                || minimumDown > 0
                || Double.isFinite(rampUp)
                || Double.isFinite(rampDown)
                || Double.isFinite(startupLimit)
                || Double.isFinite(shutdownLimit);
    }
}
