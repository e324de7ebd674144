package org.gridsieve.benchmarks.internal.compare;

import java.util.function.Supplier;
import org.gridsieve.benchmarks.result.Run;
import org.gridsieve.benchmarks.synthetic.SyntheticDay;
import org.gridsieve.day.Day;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.scheduling.Scheduler;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.solver.SolverFactory;

/** The schedule of a day, which the scheduler checks with no solver. */
public record DayWorkload(Day day, double gap) implements Workload {
    @Override
    public Supplier<Answer> solve(SolverFactory solver, RunLimits limits) {
        DayResult result = new Scheduler(solver)
                .schedule(
                        day,
                        ScheduleOptions.defaults()
                                .withGap(gap)
                                .withTimeLimit(limits.time())
                                .withThreads(limits.threads()));
        // The search keeps up to a tenth of its time in hand for the check.
        Run.Status status =
                switch (result.status()) {
                    case OPTIMAL -> Run.Status.OPTIMAL;
                    case INFEASIBLE -> Run.Status.INFEASIBLE;
                    case FEASIBLE, UNKNOWN ->
                        result.seconds() >= 0.9 * limits.seconds() ? Run.Status.TIME_LIMIT : Run.Status.FAILED;
                };
        return () -> Answer.of(
                status,
                result.bracket().cost(),
                status == Run.Status.INFEASIBLE
                        ? Double.POSITIVE_INFINITY
                        : result.bracket().bound(),
                status == Run.Status.FAILED ? result.explanation() : "");
    }

    @Override
    public Workload warmUp() {
        return new DayWorkload(SyntheticDay.generate(20, 4, 1), 0.01);
    }
}
