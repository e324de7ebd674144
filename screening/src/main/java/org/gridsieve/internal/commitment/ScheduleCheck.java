package org.gridsieve.internal.commitment;

import java.util.List;
import java.util.function.Predicate;
import org.gridsieve.grid.Generator;
import org.gridsieve.internal.formulation.Load;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.physics.Network;

/** Checks outputs against the grid itself. It knows nothing of the model or the solver that they came from. */
public final class ScheduleCheck {
    /** The MW by which an output or a balance may be off. */
    static final double TOLERANCE = Load.TOLERANCE;

    /** The share of its capacity by which a flow may exceed a limit. */
    static final double OVERLOAD = 1e-6;

    private ScheduleCheck() {}

    /** Returns whether outputs serve a demand within the units' bounds and the given limits. */
    public static boolean passes(Limits limits, double[] demand, double[] outputs, Predicate<LimitId> enforced) {
        Network network = limits.network();
        List<Generator> generators = network.grid().generators();
        double[] surplus = new double[network.islands().count()];
        double volume = 0;
        for (int g = 0; g < outputs.length; g++) {
            if (!(distanceFromAllowed(generators.get(g), outputs[g]) <= TOLERANCE)) {
                return false;
            }
            surplus[network.islands().of(network.unitBus(g))] += outputs[g];
            volume += Math.abs(outputs[g]);
        }
        double[] loads = network.islands().sum(demand);
        for (int island = 0; island < loads.length; island++) {
            if (Math.abs(surplus[island] - loads[island] - network.fixedLoad(island)) > TOLERANCE + 1e-9 * volume) {
                return false;
            }
        }
        return limits.worst(network.flows(outputs, demand), enforced, OVERLOAD, 1)
                .isEmpty();
    }

    /** Returns how far an output is from both off and the unit's running range. */
    static double distanceFromAllowed(Generator unit, double output) {
        return Math.min(Math.abs(output), Math.max(0, Math.max(unit.pmin() - output, output - unit.pmax())));
    }
}
