package org.gridsieve.benchmarks.internal.speed;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gridsieve.Screener;
import org.gridsieve.UnitCommitment;
import org.gridsieve.benchmarks.internal.compare.MeteredRunner;
import org.gridsieve.benchmarks.internal.compare.Timings;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.Form;
import org.gridsieve.commitment.Status;
import org.gridsieve.commitment.Strategy;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.reference.BoundingProblem;
import org.gridsieve.internal.region.Relaxation;
import org.gridsieve.internal.study.Study;
import org.gridsieve.milp.Model;
import org.gridsieve.run.Task;
import org.gridsieve.run.ThreadRunner;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.Segment;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.SolverFactory;

/** Times the engines and the strategies inside this process, once the JIT compiler has warmed up. */
public final class EngineSpeed {
    private static final int REPEATS = 3;

    /** A solver may ignore its time limit on a larger MILP, so only the root LP of one is timed. */
    private static final int LARGEST_MILP = 10_000_000;

    /** The time of one slow solve, and whether it was cut short. */
    private record Lap(double seconds, boolean stopped) implements Serializable {}

    private final Grid grid;
    private final SolverFactory solver;
    private final int threads;
    private final int sample;
    private final Duration timeLimit;

    /** The slow baselines run on {@code sample} limits or periods, each under the time limit, and are scaled up. */
    public EngineSpeed(Grid grid, SolverFactory solver, int threads, int sample, Duration timeLimit) {
        if (sample < 1) {
            throw new IllegalArgumentException("the sample must be at least 1, not " + sample);
        }
        this.grid = grid;
        this.solver = solver;
        this.threads = threads;
        this.sample = sample;
        this.timeLimit = timeLimit;
    }

    /** Times a screening against the paper's bounding problems alone, without the certificates that the reference adds. */
    public Figure againstReference(Demands history, ScreeningOptions options) {
        MeteredRunner runner = new MeteredRunner(solver, threads);
        Screening screening = new Screener(runner).screen(grid, history, options);
        Demands costed = screening.withCosts(history);
        double seconds = median(() -> new Screener(new ThreadRunner(solver, threads))
                .screen(grid, costed, options)
                .totalSeconds());
        Relaxation relaxation = new Study(grid, costed, options).intact();
        int[] limits = LimitNumbers.all(grid).stream().toArray();
        if (limits.length == 0) {
            throw new InputException("the case has no line limits to screen");
        }
        List<Segment> budget = screening.budget();
        SolveOptions limited = SolveOptions.defaults().withTimeLimit(timeLimit);
        List<Lap> laps = new ArrayList<>();
        new ThreadRunner(solver, threads)
                .run(
                        new SplittableRandom(1)
                                .ints(sample, 0, limits.length)
                                .<Task<Lap>>mapToObj(k -> backend -> {
                                    long begun = System.nanoTime();
                                    Model model = new BoundingProblem(relaxation, budget, limits[k]).model();
                                    boolean relaxed = model.hasIntegers() && model.entries() > LARGEST_MILP;
                                    if (relaxed) {
                                        IntStream.range(0, model.columns())
                                                .forEach(column -> model.setInteger(column, false));
                                    }
                                    boolean solved =
                                            backend.solve(model, limited).isOptimal();
                                    return new Lap((System.nanoTime() - begun) / 1e9, relaxed || !solved);
                                })
                                .iterator(),
                        laps::add);
        return new Figure(
                "screening, " + options.method() + " (" + runner.usage().solves() + " LPs)",
                seconds,
                Double.NaN,
                "reference engine" + remarks(laps, "limits"),
                scaled(laps, limits.length));
    }

    /** Times the limits' stage on two threads against one. */
    public Figure twoThreads(Demands history, ScreeningOptions options) {
        Demands costed = new Screener(new ThreadRunner(solver, 2))
                .screen(grid, history, options)
                .withCosts(history);
        IntToDoubleFunction time = count -> median(() -> new Screener(new ThreadRunner(solver, count))
                .screen(grid, costed, options)
                .seconds()
                .getOrDefault("limits", Double.NaN));
        return new Figure(
                "limits on two threads, " + options.method(),
                time.applyAsDouble(2),
                Double.NaN,
                "one thread",
                time.applyAsDouble(1));
    }

    /** Times the automatic strategy on all periods against the MILP routes. */
    public List<Figure> againstMilp(Demands demand, CommitmentOptions options) {
        UnitCommitment commitment = new UnitCommitment(new ThreadRunner(solver, threads));
        double seconds = median(() -> {
            long begun = System.nanoTime();
            commitment.solve(grid, demand, options, result -> {});
            return (System.nanoTime() - begun) / 1e9;
        });
        List<Figure> figures = new ArrayList<>();
        BiConsumer<String, CommitmentOptions> against = (name, slow) -> {
            List<Lap> laps = commitment.solve(grid, demand.sample(sample), slow.withTimeLimit(timeLimit)).stream()
                    .map(result -> new Lap(
                            result.seconds(), result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN))
                    .toList();
            figures.add(new Figure(
                    "solve, auto, " + demand.size() + " periods",
                    seconds,
                    Double.NaN,
                    name + remarks(laps, "periods"),
                    scaled(laps, demand.size())));
        };
        against.accept("full in angle form", options.withStrategy(Strategy.FULL).withForm(Form.ANGLE));
        against.accept("full in PTDF form", options.withStrategy(Strategy.FULL).withForm(Form.PTDF));
        against.accept("lazy", options.withStrategy(Strategy.LAZY));
        return figures;
    }

    private double scaled(List<Lap> laps, int count) {
        return laps.stream().mapToDouble(Lap::seconds).average().orElseThrow() * count / threads;
    }

    private static String remarks(List<Lap> laps, String unit) {
        long stopped = laps.stream().filter(Lap::stopped).count();
        return ", scaled up from " + laps.size() + " " + unit
                + (stopped == 0 ? "" : " (" + stopped + " cut short, so a lower bound)");
    }

    private static double median(DoubleSupplier run) {
        return new Timings(DoubleStream.generate(run).limit(REPEATS).boxed().toList()).median();
    }
}
