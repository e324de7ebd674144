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

    /** Returns the prices that lie a share of the way from these to others. */
    public UnitPrices towards(UnitPrices other, double share) {
        return new UnitPrices(
                between(energy, other.energy, share),
                between(reserve, other.reserve, share),
                between(status, other.status, share));
    }

    private static double[] between(double[] from, double[] to, double share) {
        double[] mixed = new double[from.length];
        for (int step = 0; step < mixed.length; step++) {
            mixed[step] = (1 - share) * from[step] + share * to[step];
        }
        return mixed;
    }
}
