package org.gridsieve.internal.formulation;

import java.util.Arrays;
import java.util.Map;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.physics.DemandLayout;
import org.gridsieve.internal.shared.physics.Network;

/**
 * One period's demand, as the formulation needs it.
 *
 * @param demand at each bus
 * @param islandLoads what each island must generate, fixed loads included
 * @param flows each line's flow before any unit runs
 * @param available what the generators that vary can give, by position
 */
public record Load(double[] demand, double[] islandLoads, double[] flows, Map<Integer, Double> available) {
    /** The MW by which a balance may be off. */
    public static final double TOLERANCE = 1e-5;

    /** Prepares a period. */
    public static Load of(Network network, DemandLayout columns, Period period) {
        double[] demand = columns.perBus(period);
        double[] loads = network.islands().sum(demand);
        Arrays.setAll(loads, island -> loads[island] + network.fixedLoad(island));
        return new Load(
                demand, loads, network.flows(new double[0], demand), DemandLayout.available(network.grid(), period));
    }

    /** Returns the size of each bus's demand. */
    public double[] sizes() {
        return Arrays.stream(demand).map(Math::abs).toArray();
    }
}
