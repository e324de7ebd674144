package org.gridsieve.grid;

import java.io.Serializable;
import java.util.stream.DoubleStream;

/**
 * A storage unit. It is idle in a single period, free in a screening, and runs in the schedule of a day.
 *
 * @param id its name
 * @param bus where it is connected
 * @param charge the most MW that it takes
 * @param discharge the most MW that it gives
 * @param energy the most MWh that it holds
 * @param chargeEfficiency the share of what it takes that is stored
 * @param dischargeEfficiency the share of what it draws from its store that it gives
 * @param hourlyLoss the share of its level that is lost in an hour
 * @param inflow the MW that flow in by themselves, and may be spilt
 * @param initialLevel in MWh; NaN if the schedule chooses it, and must end where it began
 * @param cost for each MWh that it gives
 */
public record Store(
        String id,
        String bus,
        double charge,
        double discharge,
        double energy,
        double chargeEfficiency,
        double dischargeEfficiency,
        double hourlyLoss,
        double inflow,
        double initialLevel,
        double cost)
        implements Serializable {
    /** Refuses a unit that makes no sense, with an {@link InputException}. */
    public Store {
        if (!DoubleStream.of(charge, discharge, energy, inflow, Double.isNaN(initialLevel) ? 0 : initialLevel)
                        .allMatch(value -> value >= 0 && Double.isFinite(value))
                || !Double.isFinite(cost)) {
            throw new InputException("the ratings, the energy, the inflow and the initial level of storage unit " + id
                    + " must be finite, and not negative");
        }
        if (!DoubleStream.of(chargeEfficiency, dischargeEfficiency, hourlyLoss)
                        .allMatch(share -> share >= 0 && share <= 1)
                || dischargeEfficiency == 0) {
            throw new InputException("the efficiencies and the loss of storage unit " + id
                    + " must be from 0 to 1, and it must be able to discharge; write 0.9 for 90%");
        }
    }
}
