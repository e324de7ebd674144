package org.gridsieve.internal.shared.pypsa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.Omission;
import org.gridsieve.cases.Timing;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.CostFunction;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Equipment;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Link;
import org.gridsieve.grid.Period;
import org.gridsieve.grid.Quantity;
import org.gridsieve.grid.Store;
import org.gridsieve.internal.shared.csv.Sheet;
import org.gridsieve.internal.shared.input.Remarks;
import org.gridsieve.internal.shared.input.UnlimitedLinks;
import org.gridsieve.internal.shared.text.TextFiles;

/** Reads a folder or a {@code .nc} file of PyPSA in the full model. A column that is absent has PyPSA's default. Bad input is an {@link InputException}. */
public final class PypsaCase {
    private final boolean packed;
    private final PypsaFolder folder;
    private final Remarks remarks;
    private final Attributes attributes;

    private PypsaCase(Path path) {
        packed = NetcdfTables.isOne(path);
        folder = new PypsaFolder(NetcdfTables.folderOf(path, attribute -> !Schema.isHarmless(attribute)));
        remarks = new Remarks(path);
        attributes = new Attributes(folder, remarks);
    }

    /** Reads the network with its snapshots. Its own demand is that of the snapshot with the highest total. */
    public static Case read(Path path) {
        return new PypsaCase(path).read();
    }

    private Case read() {
        checkScope();
        SnapshotList snapshots = SnapshotList.read(folder, remarks);
        SeriesFile shares = new SeriesFile(folder, "generators", "p_max_pu", snapshots.labels());
        Generators generators = new Generators(folder, attributes, shares.highest(), snapshots.hours(), remarks);
        SeriesFile inflows = new SeriesFile(folder, "storage_units", "inflow", snapshots.labels());
        try (Stream<double[]> rows = inflows.rows()) {
            if (rows.flatMapToDouble(Arrays::stream).anyMatch(inflow -> inflow < 0)) {
                throw inflows.refusal("an inflow must not be negative");
            }
        }
        DemandSeries series = inflows.joined(
                new Loads(folder, attributes, snapshots.labels(), shares, generators.capacities(), remarks).series(),
                Quantity.INFLOW);
        List<Line> lines = Branches.read(folder, attributes, remarks);
        List<Link> links = new ArrayList<>();
        folder.forEach("links", remarks, row -> links.add(link(row)));
        List<Store> storage = new ArrayList<>();
        folder.forEach("storage_units", remarks, row -> storage.add(store(row)));

        Grid grid = new Grid(buses(series), lines, generators.units())
                .withEquipment(new Equipment(generators.details(), links, storage));
        folder.checkRest(grid, remarks);
        return remarks.about(grid, packed ? List.of() : folder.filesRead())
                .periods(series)
                .timing(new Timing(snapshots.hours(), snapshots.costHours()))
                .build();
    }

    private void checkScope() {
        Map.of("stores", "stores; give each as a storage unit", "processes", "processes; give each as a link")
                .forEach((table, what) -> folder.forEach(table, remarks, row -> {
                    throw row.error("gridsieve does not model " + what);
                }));
        folder.forEach("investment_periods", remarks, row -> {
            throw row.error("gridsieve does not model investment periods; export one of them as a network of its own");
        });
        folder.forEach("global_constraints", remarks, row -> {
            remarks.omit(Omission.CONSTRAINTS, "global constraints");
            remarks.warn(
                    folder.path().resolve("global_constraints.csv"),
                    "the global constraint " + TextFiles.quote(row.id())
                            + " is not kept, so schedules may break it and cost less than in PyPSA. Removals by bn and cc hold with it too");
        });
        folder.forEach(
                "shunt_impedances",
                remarks,
                row -> remarks.leaveOut("shunt impedances, as in PyPSA's own optimisation"));
    }

    private List<Bus> buses(DemandSeries series) {
        try (Stream<Period> periods = series.stream()) {
            Period peak = periods.max(Comparator.comparingDouble(Period::total)).orElseThrow();
            Map<String, Double> demand = new HashMap<>();
            series.buses().forEach(bus -> demand.put(bus, peak.demand(demand.size())));
            return attributes.buses().stream()
                    .map(bus -> new Bus(bus, demand.getOrDefault(bus, 0.0)))
                    .toList();
        }
    }

    private Link link(Sheet row) {
        if (row.names().stream()
                        .anyMatch(column -> column.matches("bus([2-9]|\\d\\d+)")
                                && !row.text(column).isEmpty())
                || row.number("delay", 0) != 0) {
            throw row.error("gridsieve does not model links with more than two ports or with a delay, such as "
                    + TextFiles.quote(row.id()));
        }
        attributes.passOver(row, "links", "p_set", "ramp_limit_up", "ramp_limit_down");
        boolean committable = row.flag("committable", false);
        if (committable) {
            attributes.narrows("links", "committable");
        }
        String id = row.id();
        String from = attributes.bus(row, "bus0");
        String to = attributes.bus(row, "bus1");
        double capacity = UnlimitedLinks.capacity(attributes.capacity(row, "p_nom"), id, remarks);
        double least = Attributes.times(
                Math.min(row.number("p_min_pu", 0), committable ? 0 : Double.POSITIVE_INFINITY), capacity);
        double most = Attributes.times(row.number("p_max_pu", 1), capacity);
        double efficiency = row.number("efficiency", 1);
        double price = row.number("marginal_cost", 0);
        double quadratic = row.number("marginal_cost_quadratic", 0);
        return row.build(() -> new Link(id, from, to, least, most, efficiency, CostFunction.of(0, price, quadratic)));
    }

    private Store store(Sheet row) {
        for (String column : List.of("marginal_cost_quadratic", "marginal_cost_storage", "spill_cost")) {
            if (row.number(column, 0) != 0) {
                throw row.error("gridsieve does not model the " + column + " of a storage unit");
            }
        }
        if (row.number("sign", 1) != 1) {
            throw row.error("gridsieve does not model a storage unit with a sign other than 1");
        }
        attributes.passOver(row, "storage_units", "p_set", "p_dispatch_set", "p_store_set", "state_of_charge_set");
        String id = row.id();
        String bus = attributes.bus(row, "bus");
        double capacity = attributes.capacity(row, "p_nom");
        double charge = Attributes.times(-row.number("p_min_pu", -1), capacity);
        double discharge = Attributes.times(row.number("p_max_pu", 1), capacity);
        double energy = Attributes.times(row.number("max_hours", 1), capacity);
        double stored = row.number("efficiency_store", 1);
        double delivered = row.number("efficiency_dispatch", 1);
        double loss = row.number("standing_loss", 0);
        double inflow = row.number("inflow", 0);
        double initial =
                row.flag("cyclic_state_of_charge", false) ? Double.NaN : row.number("state_of_charge_initial", 0);
        double cost = row.number("marginal_cost", 0);
        return row.build(
                () -> new Store(id, bus, charge, discharge, energy, stored, delivered, loss, inflow, initial, cost));
    }
}
