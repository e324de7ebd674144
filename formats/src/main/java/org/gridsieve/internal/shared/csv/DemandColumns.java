package org.gridsieve.internal.shared.csv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridsieve.internal.shared.text.TextFiles;

/**
 * What each column of a demand file holds.
 *
 * @param labels the columns that together name a period, such as a date and an hour
 * @param cost the column of costs, or -1
 * @param buses the ids of the buses
 * @param positions the column of each bus
 */
record DemandColumns(List<Integer> labels, int cost, List<String> buses, int[] positions) {
    private static final Column PERIOD = Column.of(
            "period",
            Column.Kind.OTHER,
            "periods periodid time timestamp datetime date hour hours t h step timestep snapshot interval scenario"
                    + " sample label id year month day minute hourending timeutc utc timestamputc datetimeutc");
    private static final Column COST =
            Column.of("cost", Column.Kind.OTHER, "costs totalcost systemcost operatingcost productioncost objective");
    private static final Pattern BUS_PREFIX = Pattern.compile("(?i)^#? *((bus|node|load|demand)[ _#.-]*)?");

    /** Returns whether a heading means the period or the cost even if a bus has that id. */
    static boolean isReserved(String name) {
        return name.equals(PERIOD.name()) || name.equals(COST.name());
    }

    /** Returns whether a row names a bus, and consists mostly of headings that make sense. */
    static boolean fits(List<String> names, Ids ids) {
        long buses = names.stream().filter(name -> bus(name, ids).isPresent()).count();
        return buses > 0
                && (2 * buses > names.size()
                        || 2
                                        * (buses
                                                + names.stream()
                                                        .filter(name -> Names.isIndex(name)
                                                                || PERIOD.matches(name)
                                                                || COST.matches(name))
                                                        .count())
                                > names.size());
    }

    static DemandColumns of(Table table, Ids ids) {
        List<Integer> labels = new ArrayList<>();
        Map<String, Integer> buses = new LinkedHashMap<>();
        int cost = -1;
        int index = -1;
        for (int column = 0; column < table.names().size(); column++) {
            String name = table.names().get(column);
            Optional<String> bus = bus(name, ids);
            if (bus.isPresent()) {
                if (!bus.get().equals(name)) {
                    table.checkUnit(name);
                    if (PERIOD.matches(name) || COST.matches(name)) {
                        throw table.headerError("the column " + TextFiles.quote(name) + " may or may not be bus "
                                + bus.get() + "; call it period, cost or " + bus.get());
                    }
                }
                if (buses.put(bus.get(), column) != null) {
                    throw table.headerError("bus " + bus.get() + " has more than one column");
                }
            } else if (PERIOD.matches(name)) {
                labels.add(column);
            } else if (COST.matches(name)) {
                if (cost >= 0) {
                    throw table.headerError("there is more than one column of costs");
                }
                cost = column;
            } else if (Names.isIndex(name) && column == index + 1) {
                index = column;
            } else if (name.isEmpty()) {
                throw table.headerError("column " + (column + 1) + " has no name");
            } else {
                long named = table.names().stream()
                        .filter(other -> bus(other, ids).isPresent())
                        .count();
                throw table.headerError(DemandShapes.refusal(name, table.names(), named, ids));
            }
        }
        if (buses.isEmpty()) {
            throw table.headerError("no column is named after a bus");
        }
        if (labels.isEmpty() && index >= 0) {
            labels.add(index);
        }
        return new DemandColumns(
                labels,
                cost,
                List.copyOf(buses.keySet()),
                buses.values().stream().mapToInt(Integer::intValue).toArray());
    }

    private static Optional<String> bus(String name, Ids ids) {
        if (isReserved(name)) {
            return Optional.empty();
        }
        return ids.find(name)
                .or(() -> ids.find(Names.withoutPowerUnit(name)))
                .or(() -> ids.find(
                        BUS_PREFIX.matcher(Names.withoutPowerUnit(name)).replaceFirst("")));
    }
}
