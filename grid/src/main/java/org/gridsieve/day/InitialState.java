package org.gridsieve.day;

import java.io.Serializable;
import org.gridsieve.grid.InputException;

/**
 * A thermal unit's state just before the first step.
 *
 * @param status on or off; or free, if it is whatever the unit is in the first step, and has long been so
 * @param steps for how many steps it has been so; 0 if it has still to serve the whole of its minimum time
 * @param power its output, which counts only if it is on; NaN if no ramp is to apply to the first step
 */
public record InitialState(UnitStatus status, int steps, double power) implements Serializable {
    /** More steps than any rule asks for. */
    public static final int LONG = 1 << 29;

    /** Nothing is known, so the first step is free. */
    public static final InitialState FREE = new InitialState(UnitStatus.FREE, LONG, Double.NaN);

    /** Refuses a state that has lasted a negative time, with an {@link InputException}. */
    public InitialState {
        Rules.require(steps >= 0, "an initial state cannot have lasted a negative time");
        Rules.require(!Double.isInfinite(power), "the initial power must be finite");
        steps = status == UnitStatus.FREE ? LONG : Math.min(steps, LONG);
    }

    /** Creates a state that is on or off. */
    public InitialState(boolean on, int steps, double power) {
        this(on ? UnitStatus.ON : UnitStatus.OFF, steps, power);
    }

    /** Returns whether the unit is known to be on. */
    public boolean on() {
        return status == UnitStatus.ON;
    }

    /** Returns whether the status is left to the schedule. */
    public boolean isFree() {
        return status == UnitStatus.FREE;
    }

    /** Returns whether the unit is on, at a known output. */
    public boolean hasPower() {
        return on() && !Double.isNaN(power);
    }
}
