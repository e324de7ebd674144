package org.gridsieve.screening;

import java.io.Serializable;
import org.gridsieve.grid.Limit;
import org.jspecify.annotations.Nullable;

/**
 * The decision on one limit.
 *
 * @param limit the line and direction
 * @param capacity the line's capacity
 * @param reason why it is removed or retained
 * @param outage the first outage that retains a limit which the intact grid would remove; otherwise null
 */
public record Verdict(
        Limit limit,
        double capacity,
        Reason reason,
        @Nullable String outage) implements Serializable {
    /** Returns whether the limit stays in the problem. */
    public boolean isRetained() {
        return reason.retains();
    }
}
