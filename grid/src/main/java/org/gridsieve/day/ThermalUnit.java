package org.gridsieve.day;

import java.io.Serializable;
import java.util.List;

/**
 * A unit that is either on or off in each step.
 *
 * @param id its name
 * @param bus where it feeds in
 * @param curves its range and its cost in each step
 * @param switching the rules and the costs of starting and stopping
 * @param ramps how fast its output may change
 * @param initial its state before the first step
 * @param statuses what is laid down for each step
 */
public record ThermalUnit(
        String id,
        String bus,
        List<CostCurve> curves,
        Switching switching,
        Ramps ramps,
        InitialState initial,
        List<UnitStatus> statuses)
        implements Serializable {
    /** Copies the lists. */
    public ThermalUnit {
        curves = List.copyOf(curves);
        statuses = List.copyOf(statuses);
    }
}
