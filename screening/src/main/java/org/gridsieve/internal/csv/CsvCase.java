package org.gridsieve.internal.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.file.SizeLimits;
import org.gridsieve.internal.file.TextFiles;

/** Reads a case from a folder of CSV files, and lists of outages. Bad input is an {@link InputException}. */
public final class CsvCase {
    private static final Pattern UNLIMITED = Pattern.compile("(?i)|unlimited");

    private final Map<String, Bus> buses = new LinkedHashMap<>();
    private final Ids busIds = new Ids(Stream.empty());
    private final List<Line> lines = new ArrayList<>();
    private final List<Generator> generators = new ArrayList<>();

    /** Buses named like a summary row, which are refused unless a line or a generator shows them to be real. */
    private final Map<String, InputException> summaries = new LinkedHashMap<>();

    private CsvCase() {}

    /** Reads the folder's lines, generators and, if it has them, buses. {@code notes} hears of likely slips. */
    public static Grid read(Path folder, Consumer<String> notes) {
        CsvCase reader = new CsvCase();
        Path lines = locate(folder, "lines.csv").orElseThrow(() -> missing(folder, "lines.csv"));
        Path generators = locate(folder, "generators.csv").orElseThrow(() -> missing(folder, "generators.csv"));
        Optional<Path> buses = locate(folder, "buses.csv");
        buses.ifPresent(reader::readBuses);
        reader.readLines(lines);
        reader.readGenerators(generators);
        reader.summaries.values().stream().findFirst().ifPresent(error -> {
            throw error;
        });
        Grid grid = new Grid(List.copyOf(reader.buses.values()), reader.lines, reader.generators);
        CaseNotes.codePage(grid, Stream.concat(buses.stream(), Stream.of(lines, generators)))
                .ifPresent(notes);
        buses.flatMap(file -> CaseNotes.strandedDemand(grid, file)).ifPresent(notes);
        return grid;
    }

    /** Reads the ids of lines that may be out, in the file's order and each once. */
    public static List<String> readOutages(Path file, Grid grid) {
        Ids known = new Ids(grid.lines().stream().map(Line::id));
        Set<String> outages = new LinkedHashSet<>();
        try (Table table = Table.open(file, List.of(CaseColumns.OUTAGE))) {
            int line = table.position(CaseColumns.OUTAGE);
            while (table.next()) {
                String id = table.id(line);
                outages.add(
                        known.find(id)
                                .orElseThrow(
                                        () -> table.error(
                                                "the grid has no line " + TextFiles.quote(id)
                                                        + " (in a MATPOWER case, ids are row numbers, and a branch that is out of service or at an isolated bus is left out)")));
            }
        }
        return List.copyOf(outages);
    }

    private void readBuses(Path file) {
        try (Table table = Table.open(file, List.of(CaseColumns.BUS, CaseColumns.DEMAND))) {
            int bus = table.position(CaseColumns.BUS);
            int demand = table.position(CaseColumns.DEMAND);
            Map<String, Long> seen = new HashMap<>();
            while (table.next()) {
                String id = newId(table, bus, seen);
                add(file, new Bus(id, table.finiteNumber(demand)));
                if (Names.isSummary(id)) {
                    summaries.put(
                            id, table.error("the row " + TextFiles.quote(id) + " is a summary, not a bus; remove it"));
                }
            }
        }
    }

    private void readLines(Path file) {
        try (Table table =
                Table.open(file, List.of(CaseColumns.LINE, CaseColumns.FROM, CaseColumns.TO, CaseColumns.CAPACITY))) {
            int id = table.position(CaseColumns.LINE);
            int from = table.position(CaseColumns.FROM);
            int to = table.position(CaseColumns.TO);
            Column given = Stream.of(CaseColumns.SUSCEPTANCE, CaseColumns.REACTANCE, CaseColumns.B)
                    .filter(table::has)
                    .findFirst()
                    .orElse(CaseColumns.SUSCEPTANCE);
            boolean inverse = given.equals(CaseColumns.REACTANCE);
            int electrical = table.position(given);
            int limit = table.position(CaseColumns.CAPACITY);
            Map<String, Long> seen = new HashMap<>();
            while (table.next()) {
                String name = newId(table, id, seen);
                String start = lineEnd(file, table, from);
                String end = lineEnd(file, table, to);
                double value = table.number(electrical);
                double susceptance = inverse ? 1 / (value + 0.0) : value; // Adding 0 turns -0 into 0.
                double capacity = capacity(table, limit);
                lines.add(table.build(() -> new Line(name, start, end, susceptance, capacity)));
                SizeLimits.checkLines(file, lines.size());
            }
        }
        if (lines.isEmpty() && buses.size() != 1) {
            throw new InputException(file, "there are no lines below the header");
        }
    }

    private void readGenerators(Path file) {
        try (Table table = Table.open(
                file,
                List.of(
                        CaseColumns.GENERATOR,
                        CaseColumns.GENERATOR_BUS,
                        CaseColumns.COST,
                        CaseColumns.PMIN,
                        CaseColumns.PMAX))) {
            int id = table.position(CaseColumns.GENERATOR);
            int bus = table.position(CaseColumns.GENERATOR_BUS);
            int cost = table.position(CaseColumns.COST);
            int pmin = table.position(CaseColumns.PMIN);
            int pmax = table.position(CaseColumns.PMAX);
            Map<String, Long> seen = new HashMap<>();
            while (table.next()) {
                String name = newId(table, id, seen);
                String at = busIds.find(table.id(bus))
                        .orElseThrow(() -> table.error("generator " + name + " is on the unknown bus "
                                + TextFiles.quote(table.text(bus)) + ", which neither a line nor buses.csv names"));
                summaries.remove(at);
                double price = table.finiteNumber(cost);
                double least = table.number(pmin);
                double most = table.number(pmax);
                generators.add(table.build(() -> new Generator(name, at, price, least, most)));
            }
        }
        if (generators.isEmpty()) {
            throw new InputException(file, "there are no generators below the header");
        }
    }

    // Lines bring buses into being, so a second spelling would cut the grid in two without a word.
    private String lineEnd(Path file, Table table, int column) {
        String id = table.id(column);
        summaries.remove(id);
        List<String> alike = busIds.like(id);
        if (alike.isEmpty()) {
            add(file, new Bus(id, 0));
        } else if (!alike.contains(id)) {
            throw table.error(
                    column,
                    "bus " + TextFiles.quote(id) + " is written " + TextFiles.quote(alike.get(0))
                            + " elsewhere; spell it one way, or list both in buses.csv if they are two buses");
        }
        return id;
    }

    private void add(Path file, Bus bus) {
        buses.put(bus.id(), bus);
        busIds.add(bus.id());
        SizeLimits.checkBuses(file, buses.size());
    }

    private static double capacity(Table table, int column) {
        double capacity =
                UNLIMITED.matcher(table.text(column)).matches() ? Double.POSITIVE_INFINITY : table.number(column);
        if (capacity <= 0) {
            throw table.error(column, "the capacity must be above 0; an empty cell or inf means unlimited");
        }
        return capacity;
    }

    private static String newId(Table table, int column, Map<String, Long> seen) {
        String id = table.id(column);
        Long earlier = seen.put(id, table.line());
        if (earlier != null) {
            throw table.error("the id " + TextFiles.quote(id) + " is already used on line " + earlier);
        }
        return id;
    }

    private static Optional<Path> locate(Path folder, String name) {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(file -> {
                        String actual = file.getFileName().toString();
                        return actual.equalsIgnoreCase(name) || actual.equalsIgnoreCase(name + ".gz");
                    })
                    .sorted()
                    .toList();
            if (found.size() > 1) {
                throw new InputException(
                        folder,
                        "it holds both " + found.get(0).getFileName() + " and "
                                + found.get(1).getFileName() + "; remove one");
            }
            return found.stream().findFirst();
        } catch (IOException e) {
            throw TextFiles.unreadable(folder, e);
        }
    }

    private static InputException missing(Path folder, String name) {
        return new InputException(
                folder.resolve(name), "no such file; a case folder holds lines.csv and generators.csv");
    }
}
