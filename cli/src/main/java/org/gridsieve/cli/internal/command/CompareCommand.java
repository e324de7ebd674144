package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsieve.Screener;
import org.gridsieve.benchmarks.internal.shared.compare.Comparison;
import org.gridsieve.benchmarks.internal.shared.compare.DayComparison;
import org.gridsieve.benchmarks.internal.shared.compare.DayStanding;
import org.gridsieve.benchmarks.internal.shared.compare.Standing;
import org.gridsieve.cli.internal.report.Page;
import org.gridsieve.cli.internal.text.Tables;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.day.Day;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.screening.Method;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Give each available backend the same work. Writes solvers.csv and report.html.")
final class CompareCommand extends Action {
    @Mixin
    CaseArgument source;

    @Option(
            names = "--history",
            paramLabel = "FILE",
            description = "Past periods. Required, unless CASE is a day in JSON or has snapshots.")
    @Nullable
    Path historyFile;

    @Option(names = "--demand", paramLabel = "FILE", description = "Periods to solve. Default: the history's.")
    @Nullable
    Path demandFile;

    @Mixin
    OutputOption out;

    @Option(
            names = "--solvers",
            paramLabel = "NAME",
            split = ",",
            description = "Which backends; the others' results are compared with those of the first. Default: all.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--periods",
            paramLabel = "N",
            description = "How many evenly spaced periods to solve. Default: 48.")
    int periods = 48;

    @Option(names = "--repeats", paramLabel = "N", description = "Timed runs after the warm-up. Default: 3.")
    int repeats = 3;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The most time for one run. Default: 120.")
    Duration timeLimit = Duration.ofMinutes(2);

    @Option(names = "--method", paramLabel = "bn|ub|cc|ub+cc", description = "Default: ub+cc.")
    Method method = Method.UB_CC;

    @Mixin
    BudgetOptions budget;

    @Mixin
    ModelOptions model;

    @Override
    int run() {
        Solvers solvers = instance(Solvers.class);
        Stream<String> all = Stream.concat(Stream.of(solvers.configured()), solvers.all().stream())
                .map(SolverFactory::name);
        List<SolverFactory> chosen = (names.isEmpty() ? all : names.stream())
                .map(solvers::named)
                .distinct()
                .toList();
        String configured = solvers.configured().name();
        if (!root().shared.solverOptions.isEmpty()
                && chosen.stream().map(SolverFactory::name).noneMatch(configured::equals)) {
            throw new IllegalArgumentException("--solver-option is for " + configured
                    + ", which is not in the comparison; name the solver that it is meant for with --solver");
        }
        return DayReader.isDay(source.path) ? onDay(chosen) : onCase(chosen);
    }

    private int onDay(List<SolverFactory> chosen) {
        refuseOptions(
                "a day in JSON",
                "--history",
                "--demand",
                "--periods",
                "--method",
                "--margin",
                "--segments",
                "--breakpoints",
                "--budget-range",
                "--hull-scale");
        refuseOptions("a day in JSON", ModelOptions.NAMES);
        Day day = inputs().day(source.path);
        guard.allowResults(out.folder, "solvers.csv", "report.html");
        try (StagedFiles files = StagedFiles.in(out.folder)) {
            ScheduleOptions options =
                    ScheduleOptions.defaults().withTimeLimit(timeLimit).withThreads(threads());
            List<DayStanding> standings = chosen.stream()
                    .map(new DayComparison(day, options, repeats, console())::measure)
                    .toList();
            Tables.dayStandings(standings).stage(files, "solvers.csv");
            String work = "Scheduling " + Text.count(day.steps(), "step") + " to a gap of "
                    + Text.percent(options.gap()) + ". Times are medians of " + Text.count(repeats, "run") + " on "
                    + Text.count(threads(), "thread") + ".";
            new Page("Solvers on " + source.path.getFileName())
                    .warnings(inputs().warnings())
                    .dayStandings(work, standings)
                    .stage(files);
            files.commit();
            console()
                    .print(work + "\n"
                            + Tables.dayStandings(standings).without("note").text());
            standings.stream().filter(standing -> !standing.note().isEmpty()).forEach(standing -> console()
                    .print(standing.solver() + ": " + standing.note()));
            console().print("Wrote solvers.csv and report.html to " + out.folder + ".");
            return standings.stream().anyMatch(standing -> standing.costs() == Standing.Agreement.NO)
                    ? Gridsieve.CHECK_FAILED
                    : 0;
        }
    }

    private int onCase(List<SolverFactory> chosen) {
        requirePeriods(source.path, historyFile, "--history=FILE");
        ScreeningOptions options = budget.options(method, console());
        CaseInput input = readCase(source.path, model, List.of());
        Grid grid = input.grid();
        Demands history = Objects.requireNonNull(input.periods(historyFile));
        Demands demand =
                (demandFile == null ? history : Objects.requireNonNull(input.periods(demandFile))).sample(periods);
        guard.allowResults(out.folder, "solvers.csv", "report.html");
        List<Standing> standings;
        try (StagedFiles files = StagedFiles.in(out.folder)) {
            // Costs computed by each backend would differ within their gap, and so could the budgets and the verdicts.
            if (method.usesBudget()
                    && history.stream().anyMatch(period -> period.cost().isEmpty())) {
                history = new Screener(runner())
                        .screen(grid, history, options, console())
                        .withCosts(history);
            }
            int threads = instance(TaskRunner.class).tasksInThisProcess();
            Comparison comparison = new Comparison(
                    new Comparison.Workload(
                            grid, history, options, demand, CommitmentOptions.defaults(), threads, repeats, timeLimit),
                    console());
            standings = chosen.stream().map(comparison::measure).toList();
            Tables.standings(standings).stage(files, "solvers.csv");
            String work = "Screening by " + method + " from " + Text.count(history.size(), "period") + ", and solving "
                    + Text.count(demand.size(), "period") + ". Times are medians of " + Text.count(repeats, "run")
                    + " on " + Text.count(threads, "thread") + ".";
            new Page("Solvers on " + source.path.getFileName())
                    .warnings(inputs().warnings())
                    .standings(work, standings)
                    .stage(files);
            files.commit();
            console()
                    .print(work + "\n"
                            + Tables.standings(standings).without("note").text());
        }
        standings.stream().filter(standing -> !standing.note().isEmpty()).forEach(standing -> console()
                .print(standing.solver() + ": " + standing.note()));
        console().print("Wrote solvers.csv and report.html to " + out.folder + ".");
        return standings.stream().anyMatch(Standing::disagrees) ? Gridsieve.CHECK_FAILED : 0;
    }
}
