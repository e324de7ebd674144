package org.gridsieve.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.Verifier;
import org.gridsieve.cli.internal.text.Console;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Contingency;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.cases.CaseFormats;
import org.gridsieve.internal.shared.csv.AvailabilityFile;
import org.gridsieve.internal.shared.csv.CsvDemands;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.input.Remarks;
import org.gridsieve.internal.shared.input.Snapshots;
import org.gridsieve.internal.shared.physics.Islands;
import org.gridsieve.internal.shared.physics.Network;
import org.gridsieve.internal.shared.physics.OutageFactors;
import org.gridsieve.internal.shared.store.ContingencyNotes;
import org.gridsieve.internal.shared.store.ScreeningReader;
import org.gridsieve.internal.shared.text.SizeLimits;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.internal.shared.ucjl.Reading;
import org.gridsieve.internal.shared.ucjl.SolutionReader;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.io.DemandFiles;
import org.gridsieve.screening.Inputs;
import org.gridsieve.screening.PairScreening;
import org.gridsieve.screening.Screening;

/** Reads a command's inputs. It shows what the readers have to say, and keeps their warnings for the results. */
final class InputFiles {
    private final Console console;
    private final OutputGuard guard;
    private final List<String> warnings = new ArrayList<>();

    private int scenarios;

    InputFiles(Console console, OutputGuard guard) {
        this.console = console;
        this.guard = guard;
    }

    Day day(Path file) {
        guard.reads(file);
        Reading<Day> reading = DayReader.read(file);
        if (reading.scenario() && ++scenarios == 2) {
            warn(
                    "these files are scenarios, and each is scheduled by itself, with a commitment of its own. UnitCommitment.jl would find one commitment for all; schedule them one at a time if that is not meant");
        }
        return told(reading);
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

    /** Reads a case in the linear model, for a command that has no flags for another. */
    Case readCase(Path path) {
        expectCase(path);
        Case read = CaseFormats.read(path, false);
        tell(read);
        Snapshots own = read.snapshots();
        if (own != null && !AvailabilityFile.units(own.series()).isEmpty()) {
            warn(
                    path
                            + ": this command passes over generators-p_max_pu.csv, and takes every generator to be fully available");
        }
        return read;
    }

    /** Takes note of a case that is about to be read. */
    void expectCase(Path path) {
        if (DayReader.isDay(path) && Files.exists(path)) {
            throw new InputException(
                    path, "a day in JSON is for schedule, check, export, compare and benchmark; this needs a case");
        }
        guard.readsCase(path);
    }

    void tell(Case read) {
        read.notes().forEach(console::note);
        read.warnings().forEach(this::warn);
    }

    void note(String text) {
        console.note(text);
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

    /** Warns if some lines that are to fail stand for several circuits. */
    void checkCircuits(Case read, Stream<String> failing) {
        List<String> several =
                failing.filter(read.parallelCircuits()::contains).distinct().toList();
        if (!several.isEmpty()) {
            warn("these lines have a num_parallel above 1, and lose all their circuits at once: "
                    + Remarks.some(several)
                    + ". The loss of one circuit is not covered; give each circuit a row of its own");
        }
    }

    Grid grid(Path path) {
        return readCase(path).grid();
    }

    Demands demands(Path file, Grid grid) {
        guard.reads(file);
        return DemandFiles.read(file, grid, this::warn);
    }

    Demands demands(Path file, CsvDemands source) {
        try {
            return source.read(Runtime.getRuntime().maxMemory());
        } catch (OutOfMemoryError e) {
            throw SizeLimits.outOfMemory(file);
        }
    }

    List<String> outages(Path file, Grid grid) {
        guard.reads(file);
        return CaseFiles.readOutages(file, grid, this::warn);
    }

    /** Reads a screening without the proofs of its outages. */
    Screening screening(Path folder) {
        guard.reads(folder);
        return ScreeningReader.readOutline(ScreeningReader.fileIn(folder));
    }

    /** Takes a screening that the command relies on: it must be for this grid, and its warnings still apply. */
    void rely(Screening screening, Path folder, Path source, Grid grid) {
        if (!screening.isFor(grid)) {
            throw new InputException(
                    folder,
                    Verifier.problems(grid, grid.ownDemand(), screening).get(0) + "; screen " + source + " first");
        }
        recall(screening, grid);
    }

    /** Repeats what qualifies a screening for this grid. */
    void recall(Screening screening, Grid grid) {
        screening.warnings().forEach(this::warn);
        if (screening.options().method().usesBudget()
                && grid.formerReading().filter(screening::isFor).isPresent()) {
            warn(
                    "the screening was made by a release that read these cost curves past PMAX, and its promise is for those costs; screen again");
        }
        PairScreening pairs = screening.pairs();
        if (pairs == null) {
            return;
        }
        Contingencies contingencies = screening.options().contingencies().orElseThrow();
        if (!pairs.ratings().equals(Inputs.ratingsFingerprint(grid, contingencies))) {
            warn(
                    "the screening was made by a release that applied the emergency factor to angle limits, so its removals may be wrong; screen again");
        }
        int islands = Islands.of(grid).count();
        contingencies.list().stream()
                .filter(group -> group.lines().size() > 1 && !pairs.skipped().contains(group.id()))
                .filter(group -> Islands.without(grid, group.lines()).count() > islands)
                .findFirst()
                .ifPresent(group -> warn("the screening was made by a release that did not see that contingency "
                        + group.id() + " splits the grid, so its removals may be wrong; screen again"));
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
