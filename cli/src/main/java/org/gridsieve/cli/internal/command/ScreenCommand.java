package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gridsieve.Screener;
import org.gridsieve.cli.internal.report.Page;
import org.gridsieve.cli.internal.text.Summaries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.resume.Checkpoints;
import org.gridsieve.internal.shared.store.LimitsTable;
import org.gridsieve.internal.shared.store.ScreeningWriter;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.run.TaskRunner;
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
        description = "Prove which line limits can be dropped. Writes limits.csv, screening.json and report.html.")
final class ScreenCommand extends Action {
    private static final String[] RESULTS = {LimitsTable.FILE, ScreeningWriter.FILE, "report.html"};

    @Mixin
    CaseArgument source;

    @Mixin
    HistoryOption past;

    @Mixin
    OutputOption out;

    @Option(names = "--method", paramLabel = "bn|ub|cc|ub+cc", description = "Default: ub+cc.")
    Method method = Method.UB_CC;

    @Mixin
    BudgetOptions budget;

    @Option(
            names = "--outages",
            paramLabel = "FILE|all",
            description = "Also cover the loss of each listed line, or of every line that splits nothing.")
    @Nullable
    String outages;

    @Option(names = "--engine", paramLabel = "fast|reference", description = "Default: fast.")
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
        ScreeningOptions options = options();
        Grid grid = inputs().grid(source.path);
        Optional<Path> outageFile = Optional.ofNullable(outages)
                .filter(name -> !name.equalsIgnoreCase("all"))
                .map(Path::of);
        if (outages != null) {
            options = options.withOutages(
                    outageFile.map(file -> inputs().outages(file, grid)).orElseGet(() -> Screener.allOutages(grid)));
        }
        Demands history = whileBackendStarts(() -> inputs().demands(past.file, grid));
        guard.allowResults(out.folder, RESULTS);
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
                        out.folder, runner, Stream.concat(Stream.of(source.path, past.file), outageFile.stream()))) {
            Screening screening = new Screener(checkpoints.resuming("tasks", runner))
                    .screen(grid, history, options, console())
                    .withWarnings(inputs().warnings());
            screening.warnings().forEach(inputs()::warn);
            CompletableFuture<Page> report =
                    CompletableFuture.supplyAsync(() -> new Page("Screening of " + source.path.getFileName())
                            .screening(grid, screening)
                            .budget(screening, history)
                            .limits(grid, screening));
            ScreeningWriter.stage(screening, files);
            report.join().stage(files);
            files.commit();
            if (savedHistory != null) {
                MadeFiles.writeDemand(savedHistory, screening.withCosts(history));
            }
            checkpoints.finish();
            Summaries.of(screening).forEach(console()::print);
        }
        console().print("Wrote limits.csv, screening.json and report.html to " + out.folder + ".");
        return 0;
    }

    private ScreeningOptions options() {
        ScreeningOptions options = budget.options(method, console()).withEngine(engine);
        if (!method.usesBudget() && savedHistory != null) {
            throw new IllegalArgumentException(
                    "--save-history needs the method ub or ub+cc, since the others compute no costs");
        }
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }
}
