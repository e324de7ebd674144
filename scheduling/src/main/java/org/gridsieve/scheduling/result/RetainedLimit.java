package org.gridsieve.scheduling.result;

import java.io.Serializable;
import org.gridsieve.grid.Limit;

/**
 * A limit that the screening of a day retains in one step.
 *
 * @param step counted from 0
 * @param limit the line, the direction and perhaps the contingency
 * @param rating the most that the flow may be in that step
 * @param cause why it stays
 */
public record RetainedLimit(int step, Limit limit, double rating, Cause cause) implements Serializable {
    /** Why a limit stays. */
    public enum Cause {
        /** Some operating point within the budget brings the flow to it. */
        REACHABLE,
        /** The bound on the day's cost leans on it, and every other removal on that bound. */
        PRICED,
        /** Nothing was proved either way. */
        UNPROVED
    }
}
