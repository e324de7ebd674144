package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.Screener;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.Remark;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.InputException;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.io.DemandFiles;
import org.gridsieve.reports.Reports;
import org.gridsieve.results.ResultFolder;
import org.gridsieve.scheduling.DayScreener;
import org.gridsieve.scheduling.DayScreeningOptions;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.screening.Engine;
import org.gridsieve.screening.Method;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "screen",
        description =
                "Prove which line limits can be dropped, for demands like those of a history or for one whole day. Writes limits.csv and screening.json, or for a day step-limits.csv and day-screening.json, and report.html.")
final class ScreenCommand extends Action {

    @Mixin
    CaseArgument source;

    @Mixin
    HistoryOption past;

    @Mixin
    OutputOption out;

    @Option(
            names = "--method",
            paramLabel = "bn|ub|cc|ub+cc",
            description =
                    "For which demands the removals hold. bn: any with each bus between its lowest and highest past value. cc: weighted averages of past periods. ub and ub+cc: the same two, but only while the cost stays under a budget that is fitted to past costs. Default: ub+cc, which removes the most and promises the least. A day takes ub, its default, whose budget is proved, or bn.")
    @Nullable
    Method method;

    @Option(
            names = "--day",
            description =
                    "Screen the case's periods as one day, with ramps, minimum times and storage. A day in JSON needs no such flag.")
    boolean asDay;

    @Mixin
    PeriodOptions periods;

    @Option(
            names = "--slack",
            paramLabel = "X",
            description = "For a day: the budget's share above the cost of the schedule that is found. Default: 0.001.")
    double slack = DayScreeningOptions.defaults().slack();

    @Option(
            names = "--gap",
            paramLabel = "X",
            description = "For a day: the gap to which that schedule is proved. Default: 1e-3.")
    double gap = ScheduleOptions.defaults().gap();

    @Mixin
    BudgetOptions budget;

    @Mixin
    ModelOptions model;

    @Mixin
    ContingencyOptions security;

    @Option(
            names = "--outages",
            paramLabel = "FILE|all",
            description =
                    "Also cover the grid with each listed line out, and dispatched anew; or with every line that splits nothing.")
    @Nullable
    String outages;

    @Option(
            names = "--engine",
            paramLabel = "fast|reference",
            description =
                    "Default: fast. reference gives the same verdicts slowly, by the paper's own linear programs.")
    Engine engine = Engine.FAST;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "The solver's time for one limit, which is retained if undecided by then. For a day: the time to search for its schedule.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--save-history",
            paramLabel = "FILE",
            description = "Write the history with the costs that were computed.")
    @Nullable
    Path savedHistory;

    @Mixin
    ClusterOption cluster;

    @Override
    Optional<String> master() {
        return cluster.master();
    }

    @Override
    int run() {
        if (asDay || isDay(source.path)) {
            screenDay();
        } else {
            screenPeriods(Objects.requireNonNullElse(method, Method.UB_CC));
        }
        return 0;
    }

    private void screenDay() {
        refuseOptions(
                "a day",
                "--history",
                "--save-history",
                "--outages",
                "--engine",
                "--segments",
                "--breakpoints",
                "--budget-range",
                "--hull-scale");
        refuseCaseOptionsForADay(source.path);
        if (method == Method.BN) {
            refuseOptions("the method bn, which has no budget", "--slack");
        }
        ScheduleOptions search = ScheduleOptions.defaults().withGap(gap);
        DayScreeningOptions options = DayScreeningOptions.defaults()
                .withMethod(Objects.requireNonNullElse(method, Method.UB))
                .withSlack(slack)
                .withMargin(budget.margin)
                .withSearch(timeLimit == null ? search : search.withTimeLimit(timeLimit));
        Case input = readToSolve(source.path, periods.options(model, security), List.of());
        try (ResultFolder results = results(out.folder, input, "report.html")) {
            commit(
                    results,
                    Reports.dayScreening(
                            input, instance(DayScreener.class).screen(input, options, results, console()), results));
        }
    }

    private void screenPeriods(Method chosen) {
        refuseOptions(
                "a screening by a history; add --day to screen one day", "--demand", "--step", "--slack", "--gap");
        if (outages != null && security.list != null) {
            throw new IllegalArgumentException(
                    "give --contingencies or --outages, not both: one dispatch must survive a contingency, and an outage gets a dispatch of its own");
        }
        if (!chosen.usesBudget() && savedHistory != null) {
            throw new IllegalArgumentException(
                    "--save-history needs the method ub or ub+cc, since the others compute no costs");
        }
        ScreeningOptions options = budget.options(chosen, console()).withEngine(engine);
        options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
        Path outageFile = outages == null || outages.equalsIgnoreCase("all") ? null : Path.of(outages);
        Case input = requirePeriods(
                readToSolve(source.path, security.addTo(model.withHistory(past.file)), List.of(), outageFile),
                "--history=FILE");
        try (ResultFolder results = results(out.folder, input, "report.html");
                ResultFolder saved = savedHistory == null ? null : savedResults(savedHistory, input)) {
            if (outages != null) {
                options = options.withOutages(
                        outageFile == null
                                ? Screener.allOutages(input.grid())
                                : CaseFiles.readOutages(
                                        outageFile, input.grid(), text -> results.remark(Remark.Kind.INPUT.of(text))));
            }
            Screening screening = instance(Screener.class).screen(input, options, results, console());
            commit(results, Reports.screening(input, screening, results));
            if (saved != null && savedHistory != null) {
                DemandFiles.write(
                        saved,
                        String.valueOf(savedHistory.getFileName()),
                        screening.withCosts(Demands.of(input.periods().orElseThrow())));
                saved.commit();
            }
        }
    }

    /** The history is the one input that may be replaced, since the new file holds all that it does. */
    private ResultFolder savedResults(Path file, Case input) {
        if (Stream.of("limits.csv", "contingency-limits.csv", "screening.json", "report.html")
                .anyMatch(name -> out.folder
                        .resolve(name)
                        .toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize()))) {
            throw new InputException(file, "this is one of the results; give the saved history another name");
        }
        ResultFolder saved = ResultFolder.in(file.resolveSibling(""), console()::remark)
                .protect(input.files().stream()
                        .filter(each -> !each.equals(past.file))
                        .toList());
        saved.check(String.valueOf(file.getFileName()));
        return saved;
    }
}
