package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.resume.Checkpoints;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.scheduling.DayStrategy;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.scheduling.Scheduler;
import org.gridsieve.scheduling.internal.shared.cases.RollingWindow;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.screening.Screening;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "schedule",
        description =
                "Schedule a whole day, with ramps, minimum times, reserves and N-1 limits. Writes summary.json, solution.json, tables and report.html.")
final class ScheduleCommand extends Action {
    /** Enough to check and write the largest days. */
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(60);

    @Parameters(
            paramLabel = "DAY|CASE",
            arity = "1..*",
            description =
                    "A .json or .json.gz file of UnitCommitment.jl; several run side by side, each into a folder of its name. Or one case: a folder of CSV files or of PyPSA, or a MATPOWER .m file.")
    List<Path> files = new ArrayList<>();

    @Mixin
    OutputOption out;

    @Mixin
    DayOptions search;

    @Mixin
    HorizonOptions periods;

    @Option(
            names = "--screening",
            paramLabel = "DIR",
            description =
                    "For a case: a folder that screen wrote. Its contingencies apply, and its limits are looked at first.")
    @Nullable
    Path screeningFolder;

    @Option(
            names = "--window",
            paramLabel = "N",
            description =
                    "For a case: schedule N periods at a time, each from the state that the last left. Default: all at once.")
    @Nullable
    Integer window;

    @Option(
            names = "--lookahead",
            paramLabel = "M",
            description = "Solve M more periods with each window, and keep none of those. Default: 0.")
    int lookahead;

    @Mixin
    ClusterOption cluster;

    @Override
    int run() {
        ScheduleOptions options = search.options();
        if (options.strategy() == DayStrategy.REDUCED && screeningFolder == null) {
            throw new IllegalArgumentException("--strategy reduced needs a case and --screening DIR");
        }
        if (files.size() == 1 && !DayReader.isDay(files.get(0))) {
            onCase(files.get(0), options.withThreads(threads()));
        } else {
            onDays(options);
        }
        return Thread.currentThread().isInterrupted() ? Gridsieve.INTERRUPTED : 0;
    }

    private void onDays(ScheduleOptions options) {
        files.stream().filter(file -> !DayReader.isDay(file)).findFirst().ifPresent(file -> {
            throw new InputException(file, "only days in JSON can be scheduled several at once");
        });
        refuseOptions("a day in JSON", HorizonOptions.NAMES);
        refuseOptions("a day in JSON", "--screening", "--window", "--lookahead");
        DayBatch batch = whileBackendStarts(() -> new DayBatch(files, out.folder, inputs(), guard, console()));
        TaskRunner runner = runner(cluster);
        if (cluster.master().isPresent()) {
            try (Checkpoints checkpoints = checkpoints(out.folder, runner, files.stream())) {
                batch.runOn(runner, options, checkpoints);
                checkpoints.finish();
            }
        } else {
            Gridsieve.allowToStop(TIME_TO_STOP);
            batch.runHere(instance(Scheduler.class), options, threads());
        }
    }

    private void onCase(Path source, ScheduleOptions options) {
        refuseOptions("a case, whose windows follow one from another", "--spark");
        if (window == null) {
            refuseOptions("a schedule with no --window", "--lookahead");
        }
        RollingWindow rolling = new RollingWindow(Objects.requireNonNullElse(window, Integer.MAX_VALUE), lookahead);
        List<Screening> given =
                Stream.ofNullable(screeningFolder).map(inputs()::screening).toList();
        CaseHorizon horizon = whileBackendStarts(() -> new CaseHorizon(source, periods, inputs(), given));
        TaskRunner runner = runner();
        guard.allowDay(out.folder);
        Gridsieve.allowToStop(TIME_TO_STOP);
        try (DayOutput output =
                new DayOutput(String.valueOf(source.toAbsolutePath().normalize().getFileName()), out.folder)) {
            CaseSchedule work = new CaseSchedule(
                    horizon,
                    instance(Scheduler.class),
                    given.isEmpty()
                            ? options
                            : options.withRetained(given.get(0).retained()),
                    output,
                    console());
            if (rolling.size() >= horizon.series().size()) {
                finish(work, work.atOnce(), output);
                return;
            }
            if (horizon.read().grid().equipment().storage().stream()
                    .anyMatch(store -> Double.isNaN(store.initialLevel()))) {
                inputs().warn(
                                "a rolling window cannot choose the level of cyclic storage, so that starts and ends empty; give it an initial level instead");
            }
            try (Checkpoints checkpoints = checkpoints(
                    out.folder, runner, Stream.concat(horizon.files(), Stream.ofNullable(screeningFolder)))) {
                finish(work, work.rolling(rolling, checkpoints.sequence("windows")), output);
                checkpoints.finish();
            }
        }
    }

    private void finish(CaseSchedule work, DayResult result, DayOutput output) {
        work.warning().ifPresent(inputs()::warn);
        List<String> lines = new ArrayList<>(output.finish(result, inputs().warnings(), console()::warn));
        work.onScreening().ifPresent(sentence -> lines.add(lines.size() - 1, sentence));
        lines.forEach(console()::print);
    }
}
