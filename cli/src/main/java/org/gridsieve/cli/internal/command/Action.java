package org.gridsieve.cli.internal.command;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.util.Modules;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gridsieve.GridsieveModule;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.CaseOptions;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Grid;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.io.CaseReader;
import org.gridsieve.io.DemandFiles;
import org.gridsieve.io.ScreeningFiles;
import org.gridsieve.results.ResultFolder;
import org.gridsieve.run.Cluster;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.scheduling.DayScreening;
import org.gridsieve.scheduling.DayScreeningFiles;
import org.gridsieve.screening.Screening;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands have in common: a console, the library's services, and cleaning up. */
abstract class Action implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    private @Nullable Console console;
    private @Nullable Injector injector;
    private @Nullable Cluster cluster;

    /** Does the command's work, and returns its exit code. */
    abstract int run();

    /** Returns the master of the cluster that this command is to run on, if any. */
    Optional<String> master() {
        return Optional.empty();
    }

    @Override
    public final Integer call() {
        try {
            ClusterOption.requireClientMode();
            return run();
        } finally {
            console().close();
            if (cluster != null) {
                cluster.close();
            }
        }
    }

    final synchronized Console console() {
        if (console == null) {
            console = new Console(
                    spec.commandLine().getOut(),
                    spec.commandLine().getErr(),
                    root().shared.quiet,
                    root().shared.verbose);
        }
        return console;
    }

    /** Returns the value of an option that is required for this kind of input. */
    final <T> T required(@Nullable T value, String option) {
        if (value == null) {
            throw new CommandLine.ParameterException(spec.commandLine(), "Missing required option: '" + option + "'");
        }
        return value;
    }

    /** Refuses a case that has no periods, as a missing option. A day is left for the library to refuse. */
    final Case requirePeriods(Case input, String option) {
        required(input.day().isPresent() ? input : input.periods().orElse(null), option);
        return input;
    }

    /** Refuses those of some options that were given, since they mean nothing for this kind of input. */
    final void refuseOptions(String input, String... names) {
        for (String name : names) {
            if (spec.commandLine().getParseResult().hasMatchedOption(name)) {
                throw new IllegalArgumentException(name + " is not for " + input);
            }
        }
    }

    /** A day in JSON has its own periods, model and contingencies. */
    final void refuseCaseOptionsForADay(Path source) {
        if (isDay(source)) {
            refuseOptions("a day in JSON", HorizonOptions.NAMES);
        }
    }

    final boolean isDay(Path path) {
        return instance(CaseReader.class).isDay(path);
    }

    /** Reads a case and shows its remarks. The command's other files count as the case's. */
    final Case read(Path path, CaseOptions options, List<Screening> screenings, @Nullable Path... others) {
        Case input = instance(CaseReader.class).read(path, options, screenings);
        return shown(input, others);
    }

    /** Reads the case that a day's screening is of, and refuses any other. */
    final Case read(Path path, CaseOptions options, DayScreening screening, Path folder) {
        return shown(
                screening.readCase(instance(CaseReader.class), path, options),
                DayScreeningFiles.files(folder).toArray(Path[]::new));
    }

    /** Returns whether a path is the screening of a day. For a day in JSON it can be no other. */
    final boolean isOfADay(Path source, Path screening) {
        return isDay(source) || DayScreeningFiles.holdsOne(screening);
    }

    private Case shown(Case input, @Nullable Path... others) {
        input.remarks().forEach(console()::remark);
        return input.toBuilder()
                .addFiles(Stream.concat(Stream.of(others), Stream.of(root().shared.config))
                        .filter(Objects::nonNull)
                        .flatMap(
                                file -> Files.isDirectory(file) ? ScreeningFiles.files(file).stream() : Stream.of(file))
                        .toList())
                .build();
    }

    /** The same, while another thread starts the backend, which takes about as long. */
    final Case readToSolve(Path path, CaseOptions options, List<Screening> screenings, @Nullable Path... others) {
        SolverFactory solver = instance(SolverFactory.class);
        CompletableFuture<?> starting =
                CompletableFuture.runAsync(() -> solver.open().close());
        try {
            Case input = read(path, options, screenings, others);
            starting.join();
            return input;
        } finally {
            // If the input is at fault, that is reported and not the backend.
            starting.handle((started, failure) -> true).join();
        }
    }

    static List<Screening> screeningIn(@Nullable Path folder) {
        return Stream.ofNullable(folder).map(ScreeningFiles::readOutline).toList();
    }

    /** Opens the folder for a case's results, and refuses at once any of these names that cannot be written. */
    final ResultFolder results(Path folder, Case input, String... names) {
        ResultFolder results = ResultFolder.in(folder, console()::remark).about(input);
        try {
            results.check(names);
        } catch (RuntimeException e) {
            results.close();
            throw e;
        }
        return results;
    }

    /** Writes a case with its history and its demand. */
    final void writeCase(Path folder, Grid grid, DemandSeries history, DemandSeries demand) {
        try (ResultFolder results = ResultFolder.in(folder, console()::remark)) {
            CaseFiles.write(results, grid);
            DemandFiles.write(results, "history.csv", history);
            DemandFiles.write(results, "demand.csv", demand);
            results.commit();
        }
    }

    /** Names the solver, for a command that has no folder of results. */
    final void nameSolver() {
        SolverFactory solver = instance(SolverFactory.class);
        console().print("The solver was " + solver.name() + " " + solver.version() + ".");
    }

    /** Puts the results in place, and only then says so. */
    final void commit(ResultFolder results, List<String> summary) {
        results.commit();
        console().print(summary);
    }

    /** Returns what Guice builds for the flags, the environment and the config file. */
    final <T> T instance(Class<T> type) {
        if (injector == null) {
            Settings settings = root().shared.settings(root().environment);
            Module module = new GridsieveModule(settings);
            injector = Guice.createInjector(
                    master().map(master -> Modules.override(module).with(onCluster(master)))
                            .orElse(module));
            Solvers solvers = injector.getInstance(Solvers.class);
            Stream.concat(solvers.problems().stream(), injector.getInstance(CaseReader.class).problems().stream())
                    .forEach(problem -> console().warn("a plug-in was skipped: " + problem));
            root().shared.unknownKeys(solvers).forEach(console()::warn);
        }
        return injector.getInstance(type);
    }

    final int threads() {
        return instance(Settings.class).threads();
    }

    final Gridsieve root() {
        return (Gridsieve) spec.root().userObject();
    }

    /** The cluster is joined only when a service needs it, and so after the inputs have been read. */
    private Module onCluster(String master) {
        return binder -> {
            Provider<SolverFactory> solver = binder.getProvider(SolverFactory.class);
            Provider<TaskRunner> connecting = () -> {
                solver.get().open().close();
                cluster = Cluster.load();
                return cluster.connect(master, solver.get());
            };
            binder.bind(TaskRunner.class).toProvider(connecting).in(Scopes.SINGLETON);
        };
    }
}
