package org.gridsieve.internal.formulation;

import java.util.Arrays;
import org.gridsieve.internal.shared.physics.Network;

/**
 * One period's demand, as the formulation needs it.
 *
 * @param demand at each bus
 * @param islandLoads what each island must generate, fixed loads included
 * @param flows each line's flow before any unit runs
 */
public record Load(double[] demand, double[] islandLoads, double[] flows) {
    /** The MW by which a balance may be off. */
    public static final double TOLERANCE = 1e-5;

    /** Prepares a demand per bus. */
    public static Load of(Network network, double[] demand) {
        double[] loads = network.islands().sum(demand);
        Arrays.setAll(loads, island -> loads[island] + network.fixedLoad(island));
        return new Load(demand, loads, network.flows(new double[0], demand));
    }
}
