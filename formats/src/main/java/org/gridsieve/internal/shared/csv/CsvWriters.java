package org.gridsieve.internal.shared.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Equipment;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.text.TextFiles;
import org.gridsieve.results.ResultFolder;

/** Writes cases and demands so that they read back exactly. What would not is refused with an {@link InputException}. */
public final class CsvWriters {
    private CsvWriters() {}

    /** Writes the three files of a case. */
    public static void writeCase(ResultFolder files, Grid grid) {
        Path folder = files.path();
        require(
                grid.equipment().equals(Equipment.NONE),
                folder,
                "cost curves, links or storage as gridsieve writes them");

        try (CsvOutput out = new CsvOutput(files.open("buses.csv"), List.of("bus", "demand"))) {
            for (Bus bus : grid.buses()) {
                require(bus.fixedLoad() == 0, folder, "the fixed load of bus " + bus.id());
                out.text(id(folder, bus.id())).number(bus.demand()).endRow();
            }
        }
        boolean emergency = grid.lines().stream().anyMatch(line -> line.emergency() != line.capacity());
        List<String> header = List.of("id", "from", "to", "susceptance", "capacity", "emergency")
                .subList(0, emergency ? 6 : 5);
        try (CsvOutput out = new CsvOutput(files.open("lines.csv"), header)) {
            require(!grid.lines().isEmpty() || grid.buses().size() == 1, folder, "several buses without any line");
            for (Line line : grid.lines()) {
                require(line.phaseShift() == 0, folder, "the phase shift of line " + line.id());
                out.text(id(folder, line.id())).text(line.from()).text(line.to());
                out.number(line.susceptance()).number(line.capacity());
                (emergency ? out.number(line.emergency()) : out).endRow();
            }
        }
        try (CsvOutput out =
                new CsvOutput(files.open("generators.csv"), List.of("id", "bus", "cost", "pmin", "pmax"))) {
            require(!grid.generators().isEmpty(), folder, "a case without generators");
            for (Generator unit : grid.generators()) {
                out.text(id(folder, unit.id())).text(unit.bus());
                out.number(unit.cost()).number(unit.pmin()).number(unit.pmax()).endRow();
            }
        }
    }

    /** Returns a table with a row per period, compressed if the file's name ends in {@code .gz}. */
    public static ResultFolder.Content demands(Path file, DemandSeries series) {
        return bytes -> {
            boolean costs;
            try (Stream<Period> periods = series.stream()) {
                costs = periods.anyMatch(period -> period.cost().isPresent());
            }
            List<String> header = new ArrayList<>(costs ? List.of("period", "cost") : List.of("period"));
            require(!series.buses().isEmpty(), file, "demand without buses");
            for (String bus : series.buses()) {
                require(!DemandColumns.isReserved(bus), file, "the demand of a bus called " + bus);
                header.add(id(file, bus));
            }
            boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
            try (CsvOutput out = new CsvOutput(gzip ? new GZIPOutputStream(bytes, 1 << 16) : bytes, header);
                    Stream<Period> periods = series.stream()) {
                periods.forEachOrdered(period -> {
                    String label = period.label();
                    require(!Names.isSummary(label) && !label.equals("period"), file, "a period called " + label);
                    out.text(id(file, label));
                    if (costs) {
                        out.number(period.cost().orElse(Double.NaN));
                    }
                    for (int bus = 0; bus < period.size(); bus++) {
                        out.number(period.demand(bus));
                    }
                    out.endRow();
                });
            }
        };
    }

    private static String id(Path target, String id) {
        if (!Ids.isStorable(id) || !Ids.composed(id).equals(id)) {
            throw new InputException(
                    target,
                    "CSV files cannot hold the name " + TextFiles.quote(id)
                            + ", which is empty or has padding, a control character or a detached accent");
        }
        return id;
    }

    private static void require(boolean possible, Path target, String what) {
        if (!possible) {
            throw new InputException(target, "CSV files cannot hold " + what);
        }
    }
}
