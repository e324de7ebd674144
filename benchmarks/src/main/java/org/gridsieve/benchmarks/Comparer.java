package org.gridsieve.benchmarks;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.gridsieve.Screener;
import org.gridsieve.benchmarks.internal.compare.Comparison;
import org.gridsieve.benchmarks.internal.compare.DayComparison;
import org.gridsieve.benchmarks.result.DayStanding;
import org.gridsieve.benchmarks.result.Standing;
import org.gridsieve.cases.Case;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.grid.Demands;
import org.gridsieve.internal.shared.cases.CasePeriods;
import org.gridsieve.run.Progress;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.solver.SolverFactory;

/** Gives each backend the same work. */
public final class Comparer {
    private final TaskRunner runner;

    /** Compares on as many threads as this runner has. */
    @Inject
    public Comparer(TaskRunner runner) {
        this.runner = runner;
    }

    /** Has each backend schedule a day. */
    public List<DayStanding> onDay(
            Case input, List<SolverFactory> solvers, int repeats, Duration timeLimit, Progress progress) {
        ScheduleOptions options =
                ScheduleOptions.defaults().withTimeLimit(timeLimit).withThreads(runner.tasksInThisProcess());
        return solvers.stream()
                .map(new DayComparison(input.day().orElseThrow(), options, repeats, progress)::measure)
                .toList();
    }

    /** Has each backend screen a case, and solve some periods. */
    public List<Standing> onCase(
            Case input,
            Case demand,
            int periods,
            ScreeningOptions options,
            List<SolverFactory> solvers,
            int repeats,
            Duration timeLimit,
            Progress progress) {
        Demands history = CasePeriods.inMemory(input);
        // Costs computed by each backend would differ within their gap, and so could the budgets and the verdicts.
        if (options.method().usesBudget()
                && history.stream().anyMatch(period -> period.cost().isEmpty())) {
            history = new Screener(runner)
                    .screen(input.grid(), history, options, progress)
                    .withCosts(history);
        }
        Comparison comparison = new Comparison(
                new Comparison.Workload(
                        input.grid(),
                        history,
                        options,
                        CasePeriods.inMemory(demand).sample(periods),
                        CommitmentOptions.defaults(),
                        runner.tasksInThisProcess(),
                        repeats,
                        timeLimit),
                progress);
        return solvers.stream().map(comparison::measure).toList();
    }
}
