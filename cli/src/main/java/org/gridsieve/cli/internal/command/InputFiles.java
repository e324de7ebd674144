package org.gridsieve.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridsieve.Verifier;
import org.gridsieve.cli.internal.text.Console;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Contingency;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.cases.CaseFormats;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.physics.Network;
import org.gridsieve.internal.shared.physics.OutageFactors;
import org.gridsieve.internal.shared.store.ContingencyNotes;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.internal.shared.ucjl.Reading;
import org.gridsieve.internal.shared.ucjl.SolutionReader;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.io.DemandFiles;
import org.gridsieve.io.ScreeningFiles;
import org.gridsieve.screening.Screening;
import org.jspecify.annotations.Nullable;

/** Reads a command's inputs. It shows what the readers have to say, and keeps their warnings for the results. */
final class InputFiles {
    private final Console console;
    private final OutputGuard guard;
    private final List<String> warnings = new ArrayList<>();

    InputFiles(Console console, OutputGuard guard) {
        this.console = console;
        this.guard = guard;
    }

    Day day(Path file) {
        guard.reads(file);
        return told(DayReader.read(file));
    }

    DaySchedule solution(Path file, Day day) {
        guard.reads(file);
        return told(SolutionReader.read(file, day));
    }

    private <T> T told(Reading<T> reading) {
        reading.notes().forEach(console::note);
        reading.warnings().forEach(this::warn);
        return reading.content();
    }

    Case readCase(Path path) {
        if (DayReader.isDay(path) && Files.exists(path)) {
            throw new InputException(
                    path, "a day in JSON is for schedule, check, export, compare and benchmark; this needs a case");
        }
        guard.readsCase(path);
        Case read = CaseFormats.read(path);
        read.notes().forEach(console::note);
        read.warnings().forEach(this::warn);
        return read;
    }

    /** Takes note of a file that is read elsewhere. */
    void reads(Path file) {
        guard.reads(file);
    }

    /** Names the contingencies that are skipped and the pairs that are waived, as a screening does by itself. */
    void describe(Grid grid, Contingencies contingencies) {
        List<String> skipped = new OutageFactors(Network.of(grid), contingencies.list())
                .skipped().stream().map(Contingency::id).toList();
        ContingencyNotes.warnings(contingencies, skipped).forEach(this::warn);
        if (!skipped.isEmpty()) {
            console.detail("skipped contingencies: " + String.join(", ", skipped));
        }
    }

    Grid grid(Path path) {
        return readCase(path).grid();
    }

    Demands demands(Path file, Grid grid) {
        guard.reads(file);
        return DemandFiles.read(file, grid, this::warn);
    }

    /** Streams a file, or else gives the case's own demand. A case with none is far likelier a forgotten flag than a question. */
    DemandSeries demandOrOwn(@Nullable Path file, Path source, Grid grid) {
        if (file != null) {
            guard.reads(file);
            return DemandFiles.stream(file, grid, this::warn);
        }
        if (Files.isDirectory(source) && grid.buses().stream().allMatch(bus -> bus.demand() == 0)) {
            throw new InputException(source, "the case has no demand of its own; give --demand FILE, or add buses.csv");
        }
        return grid.ownDemand();
    }

    List<String> outages(Path file, Grid grid) {
        guard.reads(file);
        return CaseFiles.readOutages(file, grid, this::warn);
    }

    Screening screening(Path folder) {
        guard.reads(folder);
        return ScreeningFiles.read(folder);
    }

    /** Reads a screening that the command relies on: it must be for this grid, and its warnings still apply. */
    Screening screening(Path folder, Path source, Grid grid) {
        Screening screening = screening(folder);
        if (!screening.isFor(grid)) {
            throw new InputException(
                    folder,
                    Verifier.problems(grid, grid.ownDemand(), screening).get(0) + "; screen " + source + " first");
        }
        recall(screening, grid);
        return screening;
    }

    /** Repeats what qualifies a screening for this grid. */
    void recall(Screening screening, Grid grid) {
        screening.warnings().forEach(this::warn);
        if (screening.options().method().usesBudget()
                && grid.formerReading().filter(screening::isFor).isPresent()) {
            warn(
                    "the screening was made by a release that read these cost curves past PMAX, and its promise is for those costs; screen again");
        }
    }

    /** Shows a warning, once, and keeps it. */
    void warn(String text) {
        if (!warnings.contains(text)) {
            warnings.add(text);
            console.warn(text);
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
