package org.gridsieve.internal.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.region.Vectors;
import org.jspecify.annotations.Nullable;

/** The generators' outputs for some of a row of periods. */
final class Schedules implements Serializable {
    private static final long serialVersionUID = 1;

    private final int size;
    private final Map<Integer, double[]> outputs = new HashMap<>();

    Schedules(int size) {
        this.size = size;
    }

    int size() {
        return size;
    }

    boolean has(int period) {
        return outputs.containsKey(period);
    }

    void put(int period, double @Nullable [] schedule) {
        if (schedule != null) {
            outputs.put(period, schedule);
        }
    }

    void put(int[] periods, Schedules block) {
        block.outputs.forEach((k, schedule) -> put(periods[k], schedule));
    }

    Schedules filter(BiPredicate<Integer, double[]> keep) {
        Schedules kept = new Schedules(size);
        outputs.forEach((period, schedule) -> kept.put(period, keep.test(period, schedule) ? schedule : null));
        return kept;
    }

    /** Returns each period's cost, or NaN if it has no schedule. */
    double[] costs(Grid grid) {
        double[] prices =
                grid.generators().stream().mapToDouble(Generator::cost).toArray();
        double[] costs = new double[size];
        Arrays.fill(costs, Double.NaN);
        outputs.forEach((period, schedule) -> costs[period] = Vectors.dot(prices, schedule));
        return costs;
    }
}
