package org.gridsieve.cli.internal.command;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gridsieve.Screener;
import org.gridsieve.UnitCommitment;
import org.gridsieve.cli.internal.report.Page;
import org.gridsieve.cli.internal.text.Summaries;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.resume.Checkpoints;
import org.gridsieve.internal.shared.store.LimitsTable;
import org.gridsieve.internal.shared.store.PairsTable;
import org.gridsieve.internal.shared.store.ScreeningWriter;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.screening.Engine;
import org.gridsieve.screening.Method;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.UnservableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "screen",
        description = "Prove which line limits can be dropped. Writes limits.csv, screening.json and report.html.")
final class ScreenCommand extends Action {
    private static final String[] RESULTS = {LimitsTable.FILE, ScreeningWriter.FILE, Page.FILE};

    /** So many past periods are solved to show why none is secure. */
    private static final int DIAGNOSED = 4;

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
                    "For which demands the removals hold. bn: any with each bus between its lowest and highest past value. cc: weighted averages of past periods. ub and ub+cc: the same two, but only while the cost stays under a budget that is fitted to past costs. Default: ub+cc, which removes the most and promises the least.")
    Method method = Method.UB_CC;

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
            description = "The solver's time for one limit, which is retained if undecided by then.")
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
    int run() {
        requirePeriods(source.path, past.file, "--history=FILE");
        ScreeningOptions options = options();
        CaseInput input = readCase(source.path, model, List.of());
        Case read = input.read();
        Grid grid = read.grid();
        options = security.read(read, inputs()).map(options::withContingencies).orElse(options);
        Optional<Path> outageFile = Optional.ofNullable(outages)
                .filter(name -> !name.equalsIgnoreCase("all"))
                .map(Path::of);
        if (outages != null) {
            options = options.withOutages(
                    outageFile.map(file -> inputs().outages(file, grid)).orElseGet(() -> Screener.allOutages(grid)));
        }
        inputs().checkCircuits(
                        read,
                        outages == null
                                ? Stream.empty()
                                : outageFile.isEmpty()
                                        ? grid.lines().stream().map(Line::id)
                                        : options.outages().stream());
        Demands history = whileBackendStarts(() -> Objects.requireNonNull(input.periods(past.file)));
        guard.allowResults(out.folder, RESULTS);
        if (options.contingencies().isPresent()) {
            guard.allowResults(out.folder, PairsTable.FILE);
        }
        TaskRunner runner = runner(cluster);
        if (savedHistory != null) {
            guard.refuseInputs(savedHistory);
            MadeFiles.allow(savedHistory);
            if (Stream.of(RESULTS).anyMatch(name -> out.folder
                    .resolve(name)
                    .toAbsolutePath()
                    .normalize()
                    .equals(savedHistory.toAbsolutePath().normalize()))) {
                throw new InputException(
                        savedHistory, "this is one of the results; give the saved history another name");
            }
            StagedFiles.in(savedHistory.resolveSibling("")).close();
        }
        try (StagedFiles files = StagedFiles.in(out.folder);
                Checkpoints checkpoints = checkpoints(
                        out.folder,
                        runner,
                        Streams.concat(
                                input.files(), Stream.ofNullable(past.file), outageFile.stream(), security.files()))) {
            Screening screening = new Screener(checkpoints.resuming("tasks", runner))
                    .screen(grid, history, options, console())
                    .withWarnings(inputs().warnings());
            screening.warnings().forEach(inputs()::warn);
            CompletableFuture<Page> report =
                    CompletableFuture.supplyAsync(() -> new Page("Screening of " + source.path.getFileName())
                            .screening(grid, screening)
                            .pairs(grid, screening)
                            .budget(screening, history)
                            .limits(read, screening));
            ScreeningWriter.stage(screening, files);
            report.join().stage(files);
            files.commit();
            if (savedHistory != null) {
                MadeFiles.writeDemand(savedHistory, screening.withCosts(history));
            }
            checkpoints.finish();
            Summaries.of(screening).forEach(console()::print);
            Summaries.availability(history).ifPresent(console()::print);
        } catch (UnservableException e) {
            throw options.contingencies()
                    .map(contingencies -> whyInsecure(grid, history, contingencies, runner))
                    .orElse(e);
        }
        console()
                .print("Wrote limits.csv, " + (options.contingencies().isPresent() ? PairsTable.FILE + ", " : "")
                        + "screening.json and report.html to " + out.folder + ".");
        return 0;
    }

    /** Solves a few past periods, from the highest total down, and writes the pairs that are at fault. */
    private UnservableException whyInsecure(
            Grid grid, Demands history, Contingencies contingencies, TaskRunner runner) {
        List<Period> falling = history.stream()
                .sorted(Comparator.comparingDouble(period -> -period.total()))
                .toList();
        Demands sample = history.with(falling).sample(DIAGNOSED);
        console().begin("finding the cause", sample.size());
        InsecurePairs insecure = new InsecurePairs(grid, contingencies);
        List<PeriodResult> results = new ArrayList<>();
        new UnitCommitment(runner)
                .solve(
                        grid,
                        sample,
                        CommitmentOptions.defaults().withContingencies(contingencies),
                        insecure.andThen(results::add)
                                .andThen(result -> console().advance(1)));
        return new UnservableException("no demand in the history's range can be served securely. In period "
                + results.get(0).period() + ", " + results.get(0).explanation() + "."
                + insecure.write(out.folder, guard)
                        .map(text -> " " + text + ".")
                        .orElse(""));
    }

    private ScreeningOptions options() {
        if (outages != null && security.list != null) {
            throw new IllegalArgumentException(
                    "give --contingencies or --outages, not both: one dispatch must survive a contingency, and an outage gets a dispatch of its own");
        }
        ScreeningOptions options = budget.options(method, console()).withEngine(engine);
        if (!method.usesBudget() && savedHistory != null) {
            throw new IllegalArgumentException(
                    "--save-history needs the method ub or ub+cc, since the others compute no costs");
        }
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }
}
