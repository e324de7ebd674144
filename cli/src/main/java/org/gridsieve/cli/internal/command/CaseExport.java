package org.gridsieve.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsieve.cli.internal.text.Summaries;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Direction;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.matpower.CaseEditor;
import org.gridsieve.internal.shared.physics.DemandLayout;
import org.gridsieve.internal.shared.pypsa.PypsaEditor;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.screening.Inputs;
import org.gridsieve.screening.Screening;

/** Writes a case again with no rating on the lines whose two limits were both removed. */
final class CaseExport {
    private final Path source;
    private final Case read;
    private final Screening screening;
    private final InputFiles inputs;
    private final Set<String> kept;
    private final Set<String> freed;

    CaseExport(Path source, Case read, Screening screening, InputFiles inputs) {
        this.source = source;
        this.read = read;
        this.screening = screening;
        this.inputs = inputs;
        kept = screening.retained().stream().map(Limit::line).collect(Collectors.toSet());
        freed = read.grid().lines().stream()
                .filter(Line::isLimited)
                .map(Line::id)
                .filter(id -> !kept.contains(id))
                .collect(Collectors.toSet());
    }

    /** Returns the limits that stay, since a rating bounds both directions of its line. */
    Set<Limit> limits() {
        return kept.stream()
                .flatMap(line -> Stream.of(Direction.values()).map(direction -> new Limit(line, direction)))
                .collect(Collectors.toSet());
    }

    /** Writes a MATPOWER case for one period, which is the case's own unless it was {@code chosen}, and says so. */
    String toMatpower(Demands single, boolean chosen, Path out) {
        Grid grid = read.grid();
        Period period = single.periods().get(0);
        if (!period.availability().units().isEmpty()) {
            inputs.warn(
                    "a MATPOWER case holds no availability, so every unit has its full PMAX there, which the screening may not cover; export to .mps or .lp");
        }
        List<String> header = new ArrayList<>(Summaries.assumptions(screening, grid, freed.size()));
        inputs.warnings().forEach(warning -> header.add("Warning: " + warning));
        double[] demand = new DemandLayout(grid, single.buses()).perBus(period);
        List<Bus> buses = grid.buses().stream()
                .map(bus -> new Bus(bus.id(), demand[grid.busIndex(bus.id())], bus.fixedLoad()))
                .toList();
        if (chosen) {
            header.add("PD is the demand of period " + period.label() + "; the reactive demand is not changed.");
        }
        if (Files.isDirectory(source)) {
            CaseFiles.writeMatpower(
                    new Grid(buses, grid.lines(), grid.generators()).withEquipment(grid.equipment()),
                    freed,
                    header,
                    out);
        } else {
            CaseEditor.write(
                    source,
                    freed,
                    chosen ? buses.stream().collect(Collectors.toMap(Bus::id, Bus::demand)) : Map.of(),
                    header,
                    out);
        }
        return written(out, freed.size());
    }

    /** Copies a folder of PyPSA, and says so. */
    String toPypsa(DemandSeries snapshots, Path out) {
        if (!Inputs.fingerprint(snapshots).equals(screening.inputs().history())) {
            inputs.warn(
                    "the screening was made from other periods than the folder's snapshots, so it may not cover those");
        }
        refuseLeftovers(out);
        int[] lifted = new int[1];
        MadeFiles.write(out, PypsaEditor.files(source), folder -> lifted[0] = PypsaEditor.write(source, freed, folder));
        return written(out, lifted[0]);
    }

    /** PyPSA would load another network's tables together with this one's. */
    private void refuseLeftovers(Path out) {
        List<String> own = PypsaEditor.files(source);
        Stream.ofNullable(out.toFile().list())
                .flatMap(Stream::of)
                .filter(name -> name.matches(".*\\.csv(\\.gz)?") && !own.contains(name))
                .sorted()
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            out.resolve(name),
                            "this table is no part of the network, and PyPSA might load it too; move it away, or give --out a new folder");
                });
    }

    private String written(Path out, int lifted) {
        return "Wrote " + out + ": " + Text.count(lifted, "line") + " made unlimited, and "
                + Text.whole((long) kept.size() + freed.size() - lifted) + " still rated.";
    }
}
