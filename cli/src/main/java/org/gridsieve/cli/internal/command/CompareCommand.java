package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.benchmarks.Comparer;
import org.gridsieve.benchmarks.result.DayStanding;
import org.gridsieve.benchmarks.result.Standing;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.CaseOptions;
import org.gridsieve.reports.Reports;
import org.gridsieve.reports.Summaries;
import org.gridsieve.results.ResultFolder;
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
        return isDay(source.path) ? onDay(chosen) : onCase(chosen);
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
        Case input = read(source.path, CaseOptions.defaults(), List.of());
        try (ResultFolder results = results(out.folder, input, "solvers.csv", "report.html")) {
            List<DayStanding> standings = instance(Comparer.class).onDay(input, chosen, repeats, timeLimit, console());
            commit(
                    results,
                    Reports.dayComparison(
                            input,
                            "Scheduling "
                                    + Summaries.count(input.day().orElseThrow().steps(), "step") + " to a gap of 0.1%."
                                    + medians(),
                            standings,
                            results));
            return standings.stream().anyMatch(standing -> standing.costs() == Standing.Agreement.NO)
                    ? Gridsieve.CHECK_FAILED
                    : 0;
        }
    }

    private String medians() {
        return " Times are medians of " + Summaries.count(repeats, "run") + " on "
                + Summaries.count(threads(), "thread") + ".";
    }

    private int onCase(List<SolverFactory> chosen) {
        ScreeningOptions options = budget.options(method, console());
        Case input = requirePeriods(
                read(source.path, model.withHistory(historyFile), List.of(), demandFile), "--history=FILE");
        Case demand = demandFile == null ? input : read(source.path, model.withHistory(demandFile), List.of());
        try (ResultFolder results = results(out.folder, input, "solvers.csv", "report.html")) {
            List<Standing> standings = instance(Comparer.class)
                    .onCase(input, demand, periods, options, chosen, repeats, timeLimit, console());
            commit(
                    results,
                    Reports.comparison(
                            input,
                            "Screening by " + method + " from "
                                    + Summaries.count(
                                            input.periods().orElseThrow().size(), "period") + ", and solving "
                                    + Summaries.count(
                                            Math.min(
                                                    periods,
                                                    demand.periods()
                                                            .orElseThrow()
                                                            .size()),
                                            "period")
                                    + "." + medians(),
                            standings,
                            results));
            return standings.stream().anyMatch(Standing::disagrees) ? Gridsieve.CHECK_FAILED : 0;
        }
    }
}
