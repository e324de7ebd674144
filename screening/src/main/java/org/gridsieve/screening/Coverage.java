package org.gridsieve.screening;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which past periods a screening's promise covers on one topology: all but those listed, by their positions from 0.
 *
 * @param outage the id of the line that is out, or null for the intact grid
 * @param unservable the periods that are proved to have no schedule. The reduced problem may still offer one
 * @param unknown the periods that the screening holds neither a cost nor such a proof for
 */
public record Coverage(@Nullable String outage, List<Integer> unservable, List<Integer> unknown) {
    /** Takes immutable copies. */
    public Coverage {
        unservable = List.copyOf(unservable);
        unknown = List.copyOf(unknown);
    }

    /** Returns whether the promise covers the past period at this position. */
    public boolean covers(int period) {
        return !unservable.contains(period) && !unknown.contains(period);
    }
}
