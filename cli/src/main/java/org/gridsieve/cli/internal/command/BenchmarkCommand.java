package org.gridsieve.cli.internal.command;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsieve.benchmarks.internal.shared.speed.CommandSpeed;
import org.gridsieve.benchmarks.internal.shared.speed.DaySpeed;
import org.gridsieve.benchmarks.internal.shared.speed.EngineSpeed;
import org.gridsieve.benchmarks.internal.shared.speed.Figure;
import org.gridsieve.benchmarks.internal.shared.speed.ScaleSpeed;
import org.gridsieve.cli.internal.text.Tables;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.pypsa.PypsaFolder;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.text.Words;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.screening.Method;
import org.gridsieve.screening.ScreeningOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "benchmark", description = "Measure speed, each figure beside its baseline. Writes benchmark.csv.")
final class BenchmarkCommand extends Action {
    /** The groups of figures. */
    enum Part {
        COMMAND,
        HISTORY,
        REFERENCE,
        THREADS,
        SOLVE,
        OUTAGES,
        LARGE
    }

    @Mixin
    CaseArgument source;

    @Parameters(
            index = "1..*",
            paramLabel = "DAY",
            description = "If CASE is a day in JSON, more days for a geometric mean.")
    List<Path> moreDays = new ArrayList<>();

    @Option(
            names = "--history",
            paramLabel = "FILE",
            description = "Past periods. Required, unless CASE is a day in JSON.")
    @Nullable
    Path historyFile;

    @Option(names = "--demand", paramLabel = "FILE", description = "Periods to solve. Default: the history's.")
    @Nullable
    Path demandFile;

    @Mixin
    ContingencyOptions security;

    @Option(
            names = "--outages",
            paramLabel = "FILE",
            description = "Also screen and verify CASE with each listed line out.")
    @Nullable
    Path outagesFile;

    @Mixin
    OutputOption out;

    @Option(
            names = "--large-case",
            paramLabel = "CASE",
            description = "Also screen this case from 1,000 generated periods.")
    @Nullable
    Path largeCase;

    @Option(names = "--large-buses", paramLabel = "N", description = "Also screen a generated grid of this size.")
    @Nullable
    Integer largeBuses;

    @Option(
            names = "--only",
            paramLabel = "PART",
            split = ",",
            description = "Any of command, history, reference, threads, solve, outages, large. Default: all.")
    List<Part> parts = new ArrayList<>();

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "Time each baseline on N periods, or on 8 times as many limits. Default: 64.")
    int sample = 64;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "Start no more periods of a baseline after this time (default: 60), or stop a day after it (default: 600).")
    @Nullable
    Duration timeLimit;

    @Override
    int run() {
        return DayReader.isDay(source.path) ? onDays() : onCase(required(historyFile, "--history=FILE"));
    }

    private int onDays() {
        refuseOptions(
                "a day in JSON",
                "--history",
                "--demand",
                "--contingencies",
                "--emergency-factor",
                "--waive",
                "--outages",
                "--large-case",
                "--large-buses",
                "--only",
                "--sample");
        List<Path> days =
                Stream.concat(Stream.of(source.path), moreDays.stream()).toList();
        days.forEach(inputs()::day);
        Duration limit = Objects.requireNonNullElse(timeLimit, Duration.ofMinutes(10));
        return measure(scratch -> new DaySpeed(commands(runner()), scratch, limit)
                .measure(days, day -> console().note("measuring: " + day.getFileName())));
    }

    private int onCase(Path pastFile) {
        if (!moreDays.isEmpty()) {
            throw new IllegalArgumentException("only days in JSON can be measured several at once, so "
                    + moreDays.get(0) + " is one argument too many");
        }
        if (PypsaFolder.isOne(source.path)) {
            throw new InputException(
                    source.path, "the baselines take no availability, so a folder of PyPSA cannot be measured fairly");
        }
        if (parts.contains(Part.OUTAGES)) {
            required(outagesFile, "--outages=FILE");
        }
        TaskRunner runner = runner();
        Case read = inputs().readCase(source.path);
        Grid grid = read.grid();
        Optional<Contingencies> contingencies = security.read(read, inputs());
        if (contingencies.isPresent() && (outagesFile != null || largeCase != null || largeBuses != null)) {
            throw new IllegalArgumentException(
                    "--contingencies is for CASE, and does not go with --outages, --large-case or --large-buses");
        }
        ScreeningOptions defaults = contingencies
                .map(ScreeningOptions.defaults()::withContingencies)
                .orElse(ScreeningOptions.defaults());
        int outages =
                outagesFile == null ? 0 : inputs().outages(outagesFile, grid).size();
        Demands history = inputs().demands(pastFile, grid);
        Demands demand = demandFile == null ? history : inputs().demands(demandFile, grid);
        EngineSpeed engines = new EngineSpeed(
                grid,
                runner.solver(),
                runner.tasksInThisProcess(),
                sample,
                Objects.requireNonNullElse(timeLimit, Duration.ofMinutes(1)));
        List<ScreeningOptions> methods =
                Arrays.stream(Method.values()).map(defaults::withMethod).toList();
        return measure(scratch -> {
            List<Figure> figures = new ArrayList<>();
            ScaleSpeed scale = new ScaleSpeed(commands(runner), security.arguments(), scratch);
            for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
                console().note("measuring: " + Words.of(part));
                figures.addAll(
                        switch (part) {
                            case COMMAND ->
                                scale.methods(
                                        grid.buses().size() + " buses, " + history.size() + " periods",
                                        source.path,
                                        pastFile);
                            case HISTORY -> scale.histories(source.path, pastFile, history);
                            case REFERENCE ->
                                methods.stream()
                                        .map(options -> engines.againstWarmLp(
                                                history,
                                                options,
                                                scale.screen(source.path, pastFile, options.method())))
                                        .toList();
                            case THREADS ->
                                methods.stream()
                                        .map(options -> engines.twoThreads(history, options))
                                        .toList();
                            case SOLVE ->
                                engines.againstMilp(
                                        history,
                                        defaults,
                                        demand,
                                        scale.solve(
                                                source.path,
                                                demandFile == null ? pastFile : demandFile,
                                                demand.size()));
                            case OUTAGES ->
                                outagesFile == null
                                        ? List.of()
                                        : scale.outages(source.path, history, outagesFile, outages);
                            case LARGE ->
                                Stream.concat(
                                                Stream.ofNullable(largeCase).map(scale::generatedHistory),
                                                Stream.ofNullable(largeBuses).map(scale::generatedGrid))
                                        .flatMap(List::stream)
                                        .toList();
                        });
            }
            return figures;
        });
    }

    /** Runs measurements with a scratch folder, and writes and prints their figures. */
    private int measure(Function<Path, List<Figure>> measurements) {
        guard.allowResults(out.folder, "benchmark.csv");
        List<Figure> figures;
        try (StagedFiles files = StagedFiles.in(out.folder)) {
            Path scratch = Files.createTempDirectory(out.folder, ".scratch");
            try {
                figures = measurements.apply(scratch);
            } finally {
                MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
            }
            Tables.figures(figures).stage(files, "benchmark.csv");
            files.commit();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use a scratch folder in " + out.folder + ": " + e.getMessage(), e);
        }
        console().print(Tables.figures(figures).text());
        console().print("Wrote benchmark.csv to " + out.folder + ".");
        return 0;
    }

    private CommandSpeed commands(TaskRunner runner) {
        return new CommandSpeed("org.gridsieve.cli.Main", childArguments(runner));
    }

    /** The root's options, as given, so that the measured commands use the same backend and threads. */
    private List<String> childArguments(TaskRunner runner) {
        List<String> arguments = new ArrayList<>(List.of(
                "--quiet",
                "--solver",
                runner.solver().name(),
                "--threads",
                Integer.toString(runner.tasksInThisProcess())));
        for (String name : List.of("--config", "--plugins", "--solver-option")) {
            Stream.of(spec, spec.root())
                    .flatMap(command -> command.findOption(name).stringValues().stream())
                    .forEach(value -> arguments.addAll(List.of(name, value)));
        }
        return arguments;
    }
}
