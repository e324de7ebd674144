package org.gridsieve.day;

import java.io.Serializable;
import org.gridsieve.grid.InputException;

/**
 * A thermal unit's state just before the first step.
 *
 * @param on whether it is on
 * @param steps for how many steps it has been so
 * @param power its output, which counts only if it is on
 */
public record InitialState(boolean on, int steps, double power) implements Serializable {
    /** Refuses a state that has lasted less than a step, with an {@link InputException}. */
    public InitialState {
        Rules.require(steps >= 1, "an initial state must have lasted at least one step");
        Rules.require(Double.isFinite(power), "the initial power must be finite");
    }
}
