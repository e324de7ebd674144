package org.gridsieve.internal.shared.limits;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.gridsieve.internal.shared.physics.Network;

/**
 * Bounds on each line's intact flow.
 *
 * @param forward the most that each line carries forward; negative if it always runs backward
 * @param backward the same the other way
 */
public record FlowRanges(double[] forward, double[] backward) implements Serializable {
    /** Returns the ranges that the capacities alone give, each wider by some MW. */
    public static FlowRanges ofCapacities(Network network, double slack) {
        double[] capacities = IntStream.range(0, network.lines())
                .mapToDouble(line -> network.capacity(line) + slack)
                .toArray();
        return new FlowRanges(capacities, capacities.clone());
    }

    /** Returns the bound on {@code sign × flow}. */
    public double most(int line, int sign) {
        return (sign > 0 ? forward : backward)[line];
    }

    /** Lowers the bound in a limit's direction, if this one is lower. */
    public void tighten(LimitId limit, double bound) {
        (limit.sign() > 0 ? forward : backward)[limit.line()] = Math.min(bound, most(limit.line(), limit.sign()));
    }
}
