package org.gridsieve.day;

import java.io.Serializable;
import java.util.List;

/**
 * The decisions for a day. Every list is in the order of the day's own. Flows, overflows, shortfalls and costs follow from
 * these, and are worked out by the check.
 *
 * @param thermal what each thermal unit does
 * @param profiled the output of each profiled unit
 * @param storage what each storage unit does
 * @param served what each price-sensitive load gets
 * @param shed the load that is shed at each bus
 * @param transfers the flow into each link
 */
public record DaySchedule(
        List<Thermal> thermal,
        List<Series> profiled,
        List<Storage> storage,
        List<Series> served,
        List<Series> shed,
        List<Series> transfers)
        implements Serializable {
    /**
     * What a thermal unit does.
     *
     * @param on 1 where it is on, and 0 where it is off
     * @param output its whole output
     * @param reserves what it holds for each of the day's reserves
     */
    public record Thermal(Series on, Series output, List<Series> reserves) implements Serializable {
        /** Copies the list. */
        public Thermal {
            reserves = List.copyOf(reserves);
        }
    }

    /**
     * What a storage unit does.
     *
     * @param charge the power that it takes
     * @param discharge the power that it gives
     * @param level its MWh after each step
     */
    public record Storage(Series charge, Series discharge, Series level) implements Serializable {}

    /** Copies the lists. */
    public DaySchedule {
        thermal = List.copyOf(thermal);
        profiled = List.copyOf(profiled);
        storage = List.copyOf(storage);
        served = List.copyOf(served);
        shed = List.copyOf(shed);
        transfers = List.copyOf(transfers);
    }

    /** Creates the schedule of a day with no links. */
    public DaySchedule(
            List<Thermal> thermal,
            List<Series> profiled,
            List<Storage> storage,
            List<Series> served,
            List<Series> shed) {
        this(thermal, profiled, storage, served, shed, List.of());
    }
}
