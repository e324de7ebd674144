package org.gridsieve.screening;

import com.google.common.collect.ImmutableSortedMap;
import java.io.Serializable;
import java.util.Map;

/**
 * Multipliers on the constraints of a region. They give a bound on a flow by arithmetic alone, whoever found them.
 *
 * @param balance on generation less load in the whole grid
 * @param islands on the same in single islands, each named by the id of one of its buses
 * @param budget on the cost budget; never negative
 * @param total on the range of total demand: positive for its upper end, negative for its lower
 * @param lines on the limits of lines, by id: positive for forward, negative for backward
 */
public record Certificate(
        double balance, Map<String, Double> islands, double budget, double total, Map<String, Double> lines)
        implements Serializable {
    /** Takes immutable copies. */
    public Certificate {
        islands = ImmutableSortedMap.copyOf(islands);
        lines = ImmutableSortedMap.copyOf(lines);
    }

    /** Returns whether it leans on no budget and no range, and so serves every region of its topology alike. */
    public boolean servesAllRegions() {
        return budget == 0 && total == 0;
    }
}
