package org.gridsieve.scheduling.internal.unit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * What a unit earns in each step.
 *
 * @param energy for each MW of output
 * @param reserve for each MW of reserve; never negative
 * @param status for being on
 */
public record UnitPrices(double[] energy, double[] reserve, double[] status) {
    /** Returns prices of zero. */
    public static UnitPrices zero(int steps) {
        return new UnitPrices(new double[steps], new double[steps], new double[steps]);
    }

    /** Returns these prices with energy dearer by a share of its size, or cheaper if that is negative. */
    public UnitPrices raised(double share) {
        return new UnitPrices(
                Arrays.stream(energy)
                        .map(price -> price + share * Math.abs(price))
                        .toArray(),
                reserve,
                status);
    }

    /** Returns these prices with a further reward for being on. */
    public UnitPrices rewarding(IntToDoubleFunction reward) {
        double[] rewards = new double[status.length];
        Arrays.setAll(rewards, step -> status[step] + reward.applyAsDouble(step));
        return new UnitPrices(energy, reserve, rewards);
    }
}
