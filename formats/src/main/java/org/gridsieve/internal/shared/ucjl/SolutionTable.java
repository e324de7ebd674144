package org.gridsieve.internal.shared.ucjl;

import com.google.common.collect.ImmutableList;
import org.gridsieve.internal.shared.json.Field;

/** The tables of a solution that hold decisions, by the names of version 0.4 and by those of other versions. */
enum SolutionTable {
    ON("Is on", "Thermal: Is on"),
    PRODUCTION("Thermal production (MW)", "Production (MW)", "Thermal: Production (MW)"),
    RESERVE("Spinning reserve (MW)", "Reserve (MW)"),
    SHED("Load curtail (MW)", "Bus: Load curtail (MW)"),
    PROFILED("Profiled production (MW)"),
    SERVED("Price-sensitive loads (MW)"),
    LEVEL("Storage level (MWh)"),
    CHARGE("Storage charging rates (MW)"),
    DISCHARGE("Storage discharging rates (MW)"),
    TRANSFER("DC link flow (MW)");

    private final ImmutableList<String> names;

    SolutionTable(String... names) {
        this.names = ImmutableList.copyOf(names);
    }

    String key() {
        return names.get(0);
    }

    Field in(Field solution) {
        return solution.get(key(), names.subList(1, names.size()).toArray(String[]::new));
    }
}
