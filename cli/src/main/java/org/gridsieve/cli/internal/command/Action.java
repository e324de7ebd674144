package org.gridsieve.cli.internal.command;

import com.google.common.primitives.Ints;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsieve.GridsieveModule;
import org.gridsieve.cli.internal.text.Console;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.cluster.Cluster;
import org.gridsieve.internal.shared.pypsa.PypsaFolder;
import org.gridsieve.internal.shared.resume.Checkpoints;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.screening.Screening;
import org.gridsieve.solver.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands have in common: a console, the configured backend, and cleaning up. */
abstract class Action implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    final OutputGuard guard = new OutputGuard();
    private @Nullable InputFiles inputs;
    private @Nullable Console console;
    private @Nullable Injector injector;
    private @Nullable Cluster cluster;
    private @Nullable Checkpoints opened;

    /** Does the command's work, and returns its exit code. */
    abstract int run();

    @Override
    public final Integer call() {
        try {
            ClusterOption.requireClientMode();
            return run();
        } catch (InputException refusal) {
            // A run that is refused was not interrupted, and leaves nothing to go on from.
            if (opened != null) {
                opened.discardOwnWork();
            }
            throw refusal;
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

    final InputFiles inputs() {
        if (inputs == null) {
            inputs = new InputFiles(console(), guard);
            Stream.ofNullable(root().shared.config).forEach(guard::reads);
        }
        return inputs;
    }

    /** Returns the value of an option that is required for this kind of input. */
    final <T> T required(@Nullable T value, String option) {
        if (value == null) {
            throw new CommandLine.ParameterException(spec.commandLine(), "Missing required option: '" + option + "'");
        }
        return value;
    }

    /** Refuses a missing option for periods before anything is read, unless the case has periods of its own. */
    final void requirePeriods(Path source, @Nullable Path file, String option) {
        if (!PypsaFolder.isOne(source) && !(DayReader.isDay(source) && Files.exists(source))) {
            required(file, option);
        }
    }

    /** Reads a case in the model that the flags ask for, or in that of some screenings. */
    final CaseInput readCase(Path source, ModelOptions model, List<Screening> screenings) {
        return CaseInput.of(inputs(), source, model, screenings);
    }

    /** Refuses those of some options that were given, since they mean nothing for this kind of input. */
    final void refuseOptions(String input, String... names) {
        for (String name : names) {
            if (spec.commandLine().getParseResult().hasMatchedOption(name)) {
                throw new IllegalArgumentException(name + " is not for " + input);
            }
        }
    }

    /** Returns what Guice binds for the flags, the environment and the config file. */
    final <T> T instance(Class<T> type) {
        if (injector == null) {
            injector = Guice.createInjector(new GridsieveModule(root().shared.settings(root().environment)));
            injector.getInstance(Solvers.class).problems().forEach(problem -> console()
                    .warn("a plug-in was skipped: " + problem));
            root().shared.unknownKeys(injector.getInstance(Solvers.class)).forEach(console()::warn);
        }
        return injector.getInstance(type);
    }

    /** Reads the inputs while another thread starts the backend, which takes about as long. */
    final <T> T whileBackendStarts(Supplier<T> reading) {
        CompletableFuture<TaskRunner> starting = CompletableFuture.supplyAsync(this::runner);
        try {
            return reading.get();
        } finally {
            // A backend that cannot start says so when it is asked for.
            starting.handle((runner, failure) -> true).join();
        }
    }

    /** Returns how many threads to use, without a backend. */
    final int threads() {
        return root().shared
                .settings(root().environment)
                .get(GridsieveModule.THREADS)
                .map(Ints::tryParse)
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    /** Returns the runner of this machine's threads, once its backend has shown that it starts. */
    final TaskRunner runner() {
        TaskRunner runner = instance(TaskRunner.class);
        runner.solver().open().close();
        return runner;
    }

    /** Returns the cluster's runner if one was asked for, and otherwise the local one. */
    final TaskRunner runner(ClusterOption option) {
        TaskRunner local = runner();
        if (option.master().isEmpty()) {
            return local;
        }
        cluster = ServiceLoader.load(Cluster.class)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "--spark needs the Spark module; use spark-submit, or the Unix launcher"));
        return cluster.connect(option.master().get(), local.solver());
    }

    /** Opens the checkpoints of this very command on these very files. */
    final Checkpoints checkpoints(Path out, TaskRunner runner, Stream<Path> inputs) {
        Checkpoints checkpoints = Checkpoints.in(out, spec.name(), ResumeKey.of(spec, runner.solver(), inputs));
        opened = checkpoints;
        if (checkpoints.isResumed()) {
            console().note("resuming an interrupted run");
        } else if (checkpoints.droppedOtherWork()) {
            console()
                    .warn("the interrupted run in " + out
                            + " had other options, inputs or build, so this one starts afresh");
        }
        return checkpoints;
    }

    final Gridsieve root() {
        return (Gridsieve) spec.root().userObject();
    }
}
