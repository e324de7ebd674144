package org.gridsieve.scheduling;

import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.shared.threads.Workers;
import org.gridsieve.milp.Model;
import org.gridsieve.scheduling.internal.check.DayCheck;
import org.gridsieve.scheduling.internal.model.DayModel;
import org.gridsieve.scheduling.internal.model.Watchlist;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.problem.StepLimit;
import org.gridsieve.scheduling.internal.problem.Tangents;
import org.gridsieve.scheduling.internal.shared.cases.CaseDays;
import org.gridsieve.scheduling.internal.shared.cases.Timing;
import org.gridsieve.scheduling.result.Audit;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;

/**
 * Finds the cheapest secure schedule of a day, and proves how near the optimum it is. Thread-safe. Guice builds it wherever a
 * {@link SolverFactory} is bound, as {@code GridsieveModule} does.
 *
 * <pre>{@code
 * Scheduler scheduler = Guice.createInjector(new GridsieveModule()).getInstance(Scheduler.class);
 * DayResult result = scheduler.schedule(DayFiles.read(file, System.err::println), ScheduleOptions.defaults());
 * }</pre>
 */
public final class Scheduler {
    private final SolverFactory solvers;

    /** Schedules on this backend. */
    @Inject
    public Scheduler(SolverFactory solvers) {
        this.solvers = solvers;
    }

    /**
     * Returns the day of a case: consecutive periods of one length, with hard limits and no shedding. It takes only what the arguments hold, and so none of PyPSA's
     * weightings of snapshots, and no inflow that varies by snapshot.
     *
     * @throws InputException if a generator has no lower bound, or the periods do not fit the grid
     */
    public static Day dayOf(Grid grid, Demands periods, Duration step, Contingencies contingencies) {
        double hours = step.toMillis() / 3.6e6;
        return new CaseDays(grid, periods.buses(), contingencies, new Timing(hours, hours), Map.of())
                .whole(periods.periods());
    }

    /** Schedules a day in silence. */
    public DayResult schedule(Day day, ScheduleOptions options) {
        return schedule(day, options, SearchListener.SILENT);
    }

    /**
     * Schedules a day. Interrupting the calling thread ends the search with the best schedule so far, and leaves the thread interrupted.
     *
     * @throws InputException if the grid's flows are not determined
     * @throws SolverException if the backend breaks down
     * @throws IllegalArgumentException if the strategy is {@code REDUCED}, and the options have no retained limits
     */
    public DayResult schedule(Day day, ScheduleOptions options, SearchListener listener) {
        if (options.strategy() == DayStrategy.REDUCED && options.retained().isEmpty()) {
            throw new IllegalArgumentException("the strategy reduced needs the limits that a screening retained");
        }
        int threads = options.threads().orElseGet(() -> solvers.settings()
                .get("threads")
                .map(Ints::tryParse)
                .filter(count -> count > 0)
                .orElse(Runtime.getRuntime().availableProcessors()));
        return OuterApproximation.run(day, options, listener, solvers, threads);
    }

    /**
     * Checks anyone's schedule against every rule of a day, with no solver, and works out its true cost.
     *
     * @throws IllegalArgumentException if it lacks a value that the day needs
     */
    public static Audit check(Day day, DaySchedule schedule, int threads) {
        try (Workers workers = new Workers(threads)) {
            return new DayCheck(day, workers).audit(schedule);
        }
    }

    /** The same on all cores. */
    public static Audit check(Day day, DaySchedule schedule) {
        return check(day, schedule, Runtime.getRuntime().availableProcessors());
    }

    /** Returns the MILP of a day with only some limits, each of them in every step, and with names that a person can read. Tangents stand for quadratic costs. */
    public static Model model(Day day, Collection<Limit> limits) {
        Problem problem =
                new Problem(new Tangents(day, ScheduleOptions.defaults().gap()).day(), Optional.of(Set.copyOf(limits)));
        List<StepLimit> rows = problem.network().retained();
        DayModel model = DayModel.exact(problem, problem.allowed(), new Watchlist(rows, List.of()), true);
        model.setInteger(true);
        return model.model();
    }
}
