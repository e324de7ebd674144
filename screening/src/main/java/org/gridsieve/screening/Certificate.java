package org.gridsieve.screening;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import org.gridsieve.grid.Limit;

/**
 * Multipliers on the constraints of a region. They give a bound on a flow by arithmetic alone, whoever found them.
 *
 * @param balance on generation less load in the whole grid
 * @param islands on the same in single islands, each named by the id of one of its buses
 * @param budget on the cost budget; never negative
 * @param total on the range of total demand: positive for its upper end, negative for its lower
 * @param lines on the limits of the intact grid, by the line's id: positive for forward, negative for backward
 * @param pairs on limits after a contingency; never negative
 * @param availability under the hull, on what a generator can give, by its id; never negative
 */
public record Certificate(
        double balance,
        Map<String, Double> islands,
        double budget,
        double total,
        Map<String, Double> lines,
        Map<Limit, Double> pairs,
        Map<String, Double> availability)
        implements Serializable {
    private static final Comparator<Map.Entry<Limit, Double>> BY_NAME =
            Map.Entry.comparingByKey(Comparator.comparing(Limit::line)
                    .thenComparing(limit -> String.valueOf(limit.contingency()))
                    .thenComparing(Limit::direction));

    /** Takes immutable copies, in an order that makes sums over them repeatable. */
    public Certificate {
        islands = ImmutableSortedMap.copyOf(islands);
        lines = ImmutableSortedMap.copyOf(lines);
        availability = ImmutableSortedMap.copyOf(availability);
        pairs = pairs.size() < 2
                ? ImmutableMap.copyOf(pairs)
                : ImmutableMap.copyOf(pairs.entrySet().stream().sorted(BY_NAME).toList());
    }

    /** Creates a certificate that leans on no generator's availability. */
    public Certificate(
            double balance,
            Map<String, Double> islands,
            double budget,
            double total,
            Map<String, Double> lines,
            Map<Limit, Double> pairs) {
        this(balance, islands, budget, total, lines, pairs, Map.of());
    }

    /** Creates a certificate that leans on no limit after a contingency. */
    public Certificate(
            double balance, Map<String, Double> islands, double budget, double total, Map<String, Double> lines) {
        this(balance, islands, budget, total, lines, Map.of());
    }

    /** Returns whether it leans on no budget and no range, and so serves every region of its topology alike. */
    public boolean servesAllRegions() {
        return budget == 0 && total == 0;
    }
}
