package org.gridsieve.benchmarks.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.gridsieve.benchmarks.result.DayStanding;
import org.gridsieve.benchmarks.result.Standing;
import org.gridsieve.benchmarks.result.Timings;
import org.gridsieve.day.Day;
import org.gridsieve.run.Progress;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.scheduling.Scheduler;
import org.gridsieve.scheduling.result.Bracket;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.DayStatus;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;

/** Gives each backend the same day. Two disagree if one proves a bound above the other's cost, or that its schedule cannot exist. */
public final class DayComparison {
    private static final Bracket UNKNOWN = new Bracket(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    private final Day day;
    private final ScheduleOptions options;
    private final int repeats;
    private final Progress progress;
    private final List<DayResult> earlier = new ArrayList<>();

    /** Prepares so many timed runs of each backend, after one that warms up. */
    public DayComparison(Day day, ScheduleOptions options, int repeats, Progress progress) {
        if (repeats < 1) {
            throw new IllegalArgumentException("the number of repeats must be at least 1, not " + repeats);
        }
        this.day = day;
        this.options = options;
        this.repeats = repeats;
        this.progress = progress;
    }

    /** Measures one backend. Whatever goes wrong with it is part of the result. */
    public DayStanding measure(SolverFactory solver) {
        String version = "";
        try {
            version = solver.version();
            return runs(solver, version);
        } catch (SolverException e) {
            return new DayStanding(
                    solver.name(),
                    version,
                    version.isEmpty() ? Standing.Ending.UNAVAILABLE : Standing.Ending.FAILED,
                    new Timings(List.of()),
                    UNKNOWN,
                    Standing.Agreement.UNKNOWN,
                    String.valueOf(e.getMessage()));
        }
    }

    private DayStanding runs(SolverFactory solver, String version) {
        progress.begin("scheduling with " + solver.name(), repeats + 1L);
        DayResult result = run(solver);
        List<Double> seconds = new ArrayList<>();
        while (seconds.size() < repeats && isDecided(result)) {
            result = run(solver);
            if (isDecided(result)) {
                seconds.add(result.seconds());
            }
        }
        boolean late = options.timeLimit().isPresent() && result.explanation().contains("time ran out");
        Standing.Ending ending =
                isDecided(result) ? Standing.Ending.OK : late ? Standing.Ending.TIME_LIMIT : Standing.Ending.FAILED;
        return new DayStanding(
                solver.name(),
                version,
                ending,
                new Timings(seconds),
                result.bracket(),
                agreement(result),
                result.explanation());
    }

    private DayResult run(SolverFactory solver) {
        DayResult result = new Scheduler(solver).schedule(day, options);
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        progress.advance(1);
        return result;
    }

    private Standing.Agreement agreement(DayResult result) {
        if (result.status() == DayStatus.UNKNOWN) {
            return Standing.Agreement.UNKNOWN;
        }
        boolean refuted = earlier.stream().anyMatch(other -> refutes(other, result) || refutes(result, other));
        earlier.add(result);
        return refuted ? Standing.Agreement.NO : Standing.Agreement.YES;
    }

    private static boolean refutes(DayResult one, DayResult other) {
        double cost = one.bracket().cost();
        return one.plan() != null
                && (other.status() == DayStatus.INFEASIBLE
                        || other.bracket().bound() > cost + 1e-6 * Math.max(1, Math.abs(cost)));
    }

    private static boolean isDecided(DayResult result) {
        return result.status() == DayStatus.OPTIMAL || result.status() == DayStatus.INFEASIBLE;
    }
}
