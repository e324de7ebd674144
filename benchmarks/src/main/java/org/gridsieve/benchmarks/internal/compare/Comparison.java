package org.gridsieve.benchmarks.internal.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridsieve.Screener;
import org.gridsieve.UnitCommitment;
import org.gridsieve.benchmarks.result.Standing;
import org.gridsieve.benchmarks.result.Timings;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Status;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.run.Progress;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.Verdict;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Usage;
import org.jspecify.annotations.Nullable;

/** Gives each backend the same screening and the same periods. The first to finish either is the yardstick for it. */
public final class Comparison {
    private static final long GRACE_MILLIS = 5000;

    /**
     * The work.
     *
     * @param repeats how many runs are timed, after one that warms up
     * @param timeLimit for each screening, and for each pass over the periods
     */
    public record Workload(
            Grid grid,
            Demands history,
            ScreeningOptions screening,
            Demands periods,
            CommitmentOptions commitment,
            int threads,
            int repeats,
            Duration timeLimit) {
        /** Refuses work that measures nothing. */
        public Workload {
            if (repeats < 1) {
                throw new IllegalArgumentException("the number of repeats must be at least 1, not " + repeats);
            }
        }
    }

    /** What repeated runs of one job came to. The value is that of the last run that finished. */
    private record Runs<T>(@Nullable T value, Timings timings, Usage usage, Standing.Ending ending, String note) {}

    private final Workload work;
    private final Progress progress;
    private @Nullable Screening firstScreening;
    private @Nullable List<PeriodResult> firstResults;

    /** Prepares a comparison. */
    public Comparison(Workload work, Progress progress) {
        this.work = work;
        this.progress = progress;
    }

    /** Measures one backend. Whatever goes wrong with it is part of the result. */
    public Standing measure(SolverFactory solver) {
        String version;
        try {
            version = solver.version();
        } catch (SolverException e) {
            Timings none = new Timings(List.of());
            return new Standing(
                    solver.name(),
                    "",
                    Standing.Ending.UNAVAILABLE,
                    none,
                    none,
                    Usage.NONE,
                    Double.NaN,
                    Double.NaN,
                    Standing.Agreement.UNKNOWN,
                    Standing.Agreement.UNKNOWN,
                    String.valueOf(e.getMessage()));
        }
        Runs<Screening> screened = repeat("screening", solver, runner -> new Screener(runner)
                .screen(work.grid(), work.history(), work.screening()));
        Runs<List<PeriodResult>> solved = repeat("solving", solver, runner -> new UnitCommitment(runner)
                .solve(work.grid(), work.periods(), work.commitment()));
        Screening screening = screened.value();
        List<PeriodResult> results = solved.value();
        firstScreening = firstScreening == null ? screening : firstScreening;
        firstResults = firstResults == null ? results : firstResults;
        long undecided = (screening == null
                        ? 0
                        : screening.verdicts().stream()
                                .filter(verdict -> verdict.reason().isUndecided())
                                .count())
                + (results == null
                        ? 0
                        : results.stream().filter(result -> !isDecided(result)).count());
        Runs<?> worst = screened.ending() == Standing.Ending.OK ? solved : screened;
        return new Standing(
                solver.name(),
                version,
                worst.ending(),
                screened.timings(),
                solved.timings(),
                screened.usage().plus(solved.usage()),
                screening == null ? Double.NaN : screening.retained().size(),
                (double) undecided,
                screening == null || firstScreening == null
                        ? Standing.Agreement.UNKNOWN
                        : agreement(screening.verdicts(), firstScreening.verdicts(), Comparison::agree),
                results == null || firstResults == null
                        ? Standing.Agreement.UNKNOWN
                        : agreement(results, firstResults, this::agree),
                worst.note());
    }

    private <T> Runs<T> repeat(String job, SolverFactory solver, Function<TaskRunner, T> run) {
        progress.begin(job + " with " + solver.name(), work.repeats() + 1L);
        List<Double> seconds = new ArrayList<>();
        T value = null;
        MeteredRunner runner = new MeteredRunner(solver, work.threads());
        try {
            for (int repeat = 0; repeat <= work.repeats(); repeat++) {
                MeteredRunner fresh = new MeteredRunner(solver, work.threads());
                runner = fresh;
                long begun = System.nanoTime();
                value = limited(() -> run.apply(fresh));
                if (repeat > 0) {
                    seconds.add((System.nanoTime() - begun) / 1e9);
                }
                progress.advance(1);
            }
            return new Runs<>(value, new Timings(seconds), runner.usage(), Standing.Ending.OK, "");
        } catch (TimeoutException e) {
            return new Runs<>(
                    value, new Timings(seconds), runner.usage(), Standing.Ending.TIME_LIMIT, job + " ran out of time");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InputException input) {
                throw input;
            }
            return new Runs<>(
                    value,
                    new Timings(seconds),
                    runner.usage(),
                    Standing.Ending.FAILED,
                    job + ": " + Objects.requireNonNull(e.getCause()).getMessage());
        }
    }

    /** Runs on a thread of its own, so that a backend which ignores cancellation can be left behind. */
    private <T> T limited(Callable<T> job) throws ExecutionException, TimeoutException {
        FutureTask<T> task = new FutureTask<>(job);
        Thread thread = new Thread(task, "gridsieve-compare");
        thread.setDaemon(true);
        thread.start();
        try {
            try {
                return task.get(work.timeLimit().toNanos(), TimeUnit.NANOSECONDS);
            } finally {
                task.cancel(true);
                thread.join(GRACE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    private static <T> Standing.Agreement agreement(List<T> ours, List<T> theirs, BiPredicate<T, T> agree) {
        return IntStream.range(0, ours.size()).allMatch(k -> agree.test(ours.get(k), theirs.get(k)))
                ? Standing.Agreement.YES
                : Standing.Agreement.NO;
    }

    private static boolean agree(Verdict ours, Verdict theirs) {
        return ours.isRetained() == theirs.isRetained()
                || ours.reason().isUndecided()
                || theirs.reason().isUndecided();
    }

    private boolean agree(PeriodResult ours, PeriodResult theirs) {
        if (ours.status() == Status.INFEASIBLE || theirs.status() == Status.INFEASIBLE) {
            return ours.cost().isEmpty() && theirs.cost().isEmpty();
        }
        double a = ours.cost().orElse(0);
        double b = theirs.cost().orElse(0);
        return !isDecided(ours)
                || !isDecided(theirs)
                || Math.abs(a - b) <= (work.commitment().gap() + 1e-7) * Math.max(Math.abs(a), Math.abs(b)) + 1e-5;
    }

    private static boolean isDecided(PeriodResult result) {
        return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    }
}
