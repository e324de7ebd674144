package org.gridsieve.scheduling.internal.proof;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsieve.grid.Limit;

/**
 * The multipliers on the rows that join the units in one step. Those that are left out are 0.
 *
 * @param balances the price of power at one bus of each island, by its id
 * @param limits on limits; never negative
 * @param caps on the caps that follow from limits
 * @param reserves the price of each reserve, by its id; from 0 to the penalty for a shortfall
 * @param storage on each unit's continuity, by its id; negative where stored energy has a value
 */
public record StepMultipliers(
        Map<String, Double> balances,
        Map<Limit, Double> limits,
        List<Cap> caps,
        Map<String, Double> reserves,
        Map<String, Double> storage)
        implements Serializable {
    /**
     * The multiplier on what a limit lets a thermal unit give while it is on, whatever the others do.
     *
     * @param limit the limit
     * @param unit the unit's id
     * @param bus the id of the bus that is taken to make up the balance
     * @param value never negative
     */
    public record Cap(Limit limit, String unit, String bus, double value) implements Serializable {}

    /** Returns multipliers of 0 for so many steps, which the caller may add to. */
    public static List<StepMultipliers> zero(int steps) {
        return Stream.generate(() -> new StepMultipliers(
                        new LinkedHashMap<>(),
                        new LinkedHashMap<>(),
                        new ArrayList<>(),
                        new LinkedHashMap<>(),
                        new LinkedHashMap<>()))
                .limit(steps)
                .toList();
    }

    /** Returns the multipliers for costs that are so many times as large. */
    public StepMultipliers times(double factor) {
        return new StepMultipliers(
                times(balances, factor),
                times(limits, factor),
                caps.stream()
                        .map(cap -> new Cap(cap.limit, cap.unit, cap.bus, factor * cap.value))
                        .toList(),
                times(reserves, factor),
                times(storage, factor));
    }

    /** Returns the sum of these multipliers and others. */
    public StepMultipliers plus(StepMultipliers other) {
        Map<Cap, Double> summed = new LinkedHashMap<>();
        Iterables.concat(caps, other.caps)
                .forEach(cap -> summed.merge(new Cap(cap.limit, cap.unit, cap.bus, 0), cap.value, Double::sum));
        return new StepMultipliers(
                plus(balances, other.balances),
                plus(limits, other.limits),
                summed.entrySet().stream()
                        .map(cap -> new Cap(cap.getKey().limit, cap.getKey().unit, cap.getKey().bus, cap.getValue()))
                        .toList(),
                plus(reserves, other.reserves),
                plus(storage, other.storage));
    }

    /** Returns the limits that the bound leans on. It holds only for a model that keeps them. */
    public Set<Limit> pricedLimits() {
        return Stream.concat(limits.keySet().stream(), caps.stream().map(Cap::limit))
                .collect(ImmutableSet.toImmutableSet());
    }

    private static <K> Map<K, Double> times(Map<K, Double> values, double factor) {
        return ImmutableMap.copyOf(Maps.transformValues(values, value -> factor * value));
    }

    private static <K> Map<K, Double> plus(Map<K, Double> one, Map<K, Double> other) {
        Map<K, Double> sum = new LinkedHashMap<>(one);
        other.forEach((key, value) -> sum.merge(key, value, Double::sum));
        return sum;
    }
}
