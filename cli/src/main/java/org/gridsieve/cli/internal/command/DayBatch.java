package org.gridsieve.cli.internal.command;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterators;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.UncheckedExecutionException;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridsieve.cli.internal.text.Console;
import org.gridsieve.cli.internal.text.DayText;
import org.gridsieve.day.Day;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.cluster.ExecutorBackends;
import org.gridsieve.internal.shared.resume.Checkpoints;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.run.Task;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.scheduling.Scheduler;
import org.gridsieve.scheduling.internal.shared.store.DayResults;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.Plan;
import org.gridsieve.solver.Settings;
import org.jspecify.annotations.Nullable;

/** Schedules days in JSON: one with all threads, or several side by side, each into a folder of its name. */
final class DayBatch {
    private record Entry(Path file, String name, Path folder, List<String> warnings) {}

    /** The result for the entry at an index. */
    private record Scheduled(int index, DayResult result) implements Serializable {}

    private final List<Entry> entries = new ArrayList<>();
    private final Console console;

    private final @Nullable Day only;

    /** Reads every day, so that a fault in the last is known before the first is solved. Of several, none is kept in memory. */
    DayBatch(List<Path> files, Path out, InputFiles inputs, OutputGuard guard, Console console) {
        this.console = console;

        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Day last = null;
        for (Path file : files) {
            String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=[^.])\\.json(\\.gz)?$", "");
            if (!names.add(name)) {
                throw new InputException(
                        file,
                        "another day has the name " + name + " too, so their results would share a folder; rename one");
            }
            int known = inputs.warnings().size();
            last = inputs.day(file);
            entries.add(new Entry(
                    file,
                    name,
                    files.size() == 1 ? out : out.resolve(name),
                    inputs.warnings().stream().skip(known).toList()));
        }
        only = files.size() == 1 ? last : null;
        for (Entry entry : entries) {
            guard.allowDay(entry.folder());
            StagedFiles.in(entry.folder()).close();
        }
    }

    /** After an interrupt, the days under way leave their best schedules, and no more are begun. */
    void runHere(Scheduler scheduler, ScheduleOptions options, int threads) {
        int lanes = Math.min(threads, entries.size());
        ScheduleOptions shared = options.withThreads(threads / lanes);
        ExecutorService pool = Executors.newFixedThreadPool(lanes);
        List<Future<?>> jobs = new ArrayList<>();
        entries.forEach(entry -> jobs.add(pool.submit(() -> {
            Day day = day(entry);
            write(
                    entry,
                    day,
                    scheduler.schedule(
                            day,
                            shared,
                            (stage, bracket, seconds) ->
                                    console.status(prefix(entry) + DayText.progress(stage, bracket, seconds))));
        })));
        try {
            for (Future<?> job : jobs) {
                job.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
            throw new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
            Uninterruptibles.awaitTerminationUninterruptibly(pool);
        }
        jobs.stream().filter(Future::isDone).forEach(DayBatch::rethrow);
    }

    /** Each day is one task, which opens solvers of its own wherever it runs. The days that an earlier run finished are only written again. */
    void runOn(TaskRunner cluster, ScheduleOptions options, Checkpoints checkpoints) {
        Settings settings = cluster.solver().settings();
        ScheduleOptions single = options.withThreads(1);
        Set<Integer> left =
                new TreeSet<>(IntStream.range(0, entries.size()).boxed().toList());
        Consumer<Scheduled> store = checkpoints.log("days", stored -> {
            left.remove(stored.index());
            write(stored);
        });
        console.begin("scheduling days", left.size());
        cluster.runUnordered(
                Iterators.transform(left.iterator(), index -> task(index, day(entries.get(index)), settings, single)),
                store.andThen(this::write));
    }

    private static void rethrow(Future<?> job) {
        try {
            Futures.getUnchecked(job);
        } catch (UncheckedExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
        }
    }

    private static Task<Scheduled> task(int index, Day day, Settings settings, ScheduleOptions options) {
        return unused ->
                new Scheduled(index, new Scheduler(ExecutorBackends.configured(settings)).schedule(day, options));
    }

    private Day day(Entry entry) {
        return only != null ? only : DayReader.read(entry.file()).content();
    }

    private void write(Scheduled scheduled) {
        Entry entry = entries.get(scheduled.index());
        write(entry, day(entry), scheduled.result());
    }

    private synchronized void write(Entry entry, Day day, DayResult result) {
        try (DayOutput output = new DayOutput(entry.name(), entry.folder())) {
            Plan plan = result.plan();
            if (plan != null) {
                output.add(day, DayResults.numbered(day), plan);
            }
            output.finish(result, entry.warnings(), warning -> console.warn(prefix(entry) + warning))
                    .forEach(line -> console.print(prefix(entry) + line));
        }
    }

    private String prefix(Entry entry) {
        return entries.size() == 1 ? "" : entry.name() + ": ";
    }
}
