package org.gridsieve.day;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * A store of energy. Its level after a step is what the loss leaves of the level before, plus the energy charged times
 * that efficiency, less the energy discharged divided by that efficiency, plus as much of the inflow as is not spilt.
 *
 * @param id its name
 * @param bus where it is connected
 * @param minimumLevel in MWh, after each step
 * @param maximumLevel in MWh, after each step
 * @param initialLevel in MWh, before the first step; NaN if it is the level after the last step
 * @param loss the share of the level that is lost in a step
 * @param charging how it takes power
 * @param discharging how it gives power
 * @param simultaneous 1 in the steps in which it may do both, and otherwise 0
 * @param inflow the MW that flow in by themselves
 * @param holdingCost for each MWh of the level after a step
 * @param spillCost for each MW of the inflow that is spilt in a step
 */
public record StorageUnit(
        String id,
        String bus,
        Series minimumLevel,
        Series maximumLevel,
        double initialLevel,
        Series loss,
        Mode charging,
        Mode discharging,
        Series simultaneous,
        Series inflow,
        Series holdingCost,
        Series spillCost)
        implements Serializable {
    /**
     * Charging or discharging. The rate is either 0, or between its minimum and its maximum.
     *
     * @param minimum the least rate other than 0
     * @param maximum the highest rate
     * @param efficiency from 0 to 1
     * @param cost for each MW
     */
    public record Mode(Series minimum, Series maximum, Series efficiency, Series cost) implements Serializable {}

    /** Creates a unit that holds and spills at no cost. */
    public StorageUnit(
            String id,
            String bus,
            Series minimumLevel,
            Series maximumLevel,
            double initialLevel,
            Series loss,
            Mode charging,
            Mode discharging,
            Series simultaneous,
            Series inflow) {
        this(
                id,
                bus,
                minimumLevel,
                maximumLevel,
                initialLevel,
                loss,
                charging,
                discharging,
                simultaneous,
                inflow,
                Series.ZERO,
                Series.ZERO);
    }

    /** Creates a unit with no inflow. */
    public StorageUnit(
            String id,
            String bus,
            Series minimumLevel,
            Series maximumLevel,
            double initialLevel,
            Series loss,
            Mode charging,
            Mode discharging,
            Series simultaneous) {
        this(id, bus, minimumLevel, maximumLevel, initialLevel, loss, charging, discharging, simultaneous, Series.ZERO);
    }

    /** Returns whether it ends at the level at which it begins, which the schedule chooses. */
    public boolean isCyclic() {
        return Double.isNaN(initialLevel);
    }

    /** Returns whether holding or spilling energy has a cost in any step. */
    public boolean hasLevelCosts() {
        return Stream.of(holdingCost, spillCost).anyMatch(cost -> cost.min() != 0 || cost.max() != 0);
    }

    void check(int steps) {
        String unit = "storage unit " + id;
        Rules.fit(unit, steps, minimumLevel, maximumLevel, loss, simultaneous, inflow, holdingCost, spillCost);
        Rules.finite("the costs of " + unit, holdingCost, spillCost);
        Rules.finite(
                "the levels and the inflow of " + unit,
                minimumLevel,
                maximumLevel,
                inflow,
                Series.constant(isCyclic() ? 0 : initialLevel));
        Rules.notNegative("the inflow of " + unit, inflow);
        Rules.ordered("the level of " + unit, steps, minimumLevel, maximumLevel);
        Rules.require(loss.min() >= 0 && loss.max() <= 1, "the loss of " + unit + " must be from 0 to 1");
        for (Mode mode : List.of(charging, discharging)) {
            Rules.fit(unit, steps, mode.minimum, mode.maximum, mode.efficiency, mode.cost);
            Rules.finite("the rates and the costs of " + unit, mode.maximum, mode.cost);
            Rules.notNegative("the rates and the efficiencies of " + unit, mode.minimum, mode.efficiency);
            Rules.ordered("a rate of " + unit, steps, mode.minimum, mode.maximum);
            Rules.require(mode.efficiency.max() <= 1, "the efficiencies of " + unit + " must not be above 1");
        }
        Rules.require(discharging.efficiency.min() > 0, "the discharge efficiency of " + unit + " must be above 0");
    }
}
