package org.gridsieve.cli.internal.command;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gridsieve.UnitCommitment;
import org.gridsieve.cli.internal.report.Page;
import org.gridsieve.cli.internal.report.PeriodsReport;
import org.gridsieve.cli.internal.text.AngleWatch;
import org.gridsieve.cli.internal.text.OwnPrices;
import org.gridsieve.cli.internal.text.Tally;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.Strategy;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.limits.SharedGrid;
import org.gridsieve.internal.shared.resume.Checkpoints;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.text.Words;
import org.gridsieve.io.ScheduleFiles;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.scheduling.internal.shared.store.DayResults;
import org.gridsieve.screening.Screening;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description =
                "Solve unit commitment for each period by itself. Writes periods.csv, dispatch.csv, flows.csv, prices.csv and report.html.")
final class SolveCommand extends Action {
    private static final String PRICES = "prices.csv";
    private static final String PRICED = "The price at each bus is in " + PRICES + ".";
    private static final String OTHER_REPORT = "solve-report.html";

    @Mixin
    CaseArgument source;

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description = "The periods to solve. Default: the case's own demand or snapshots.")
    @Nullable
    Path demandFile;

    @Mixin
    OutputOption out;

    @Option(
            names = "--screening",
            paramLabel = "DIR",
            description =
                    "A folder that screen wrote. Its contingencies and its model apply, and its limits are looked at first.")
    @Nullable
    Path screeningFolder;

    @Option(
            names = "--strategy",
            paramLabel = "auto|reduced|lazy|full",
            description =
                    "Default: auto, the fastest. full is a MILP with every limit, reduced one with those that --screening retained, and lazy one that adds limits as they are broken. All give the exact optimum.")
    Strategy strategy = Strategy.AUTO;

    @Mixin
    ModelOptions model;

    @Mixin
    ContingencyOptions security;

    @Mixin
    MilpOptions milp;

    @Mixin
    ClusterOption cluster;

    @Override
    int run() {
        CommitmentOptions options = milp.options().withStrategy(strategy);
        if (strategy == Strategy.REDUCED && screeningFolder == null) {
            throw new IllegalArgumentException("--strategy reduced needs --screening DIR");
        }
        TaskRunner runner = runner(cluster);
        List<Screening> given =
                Stream.ofNullable(screeningFolder).map(inputs()::screening).toList();
        CaseInput input = readCase(source.path, model, given);
        Case read = input.read();
        Grid grid = read.grid();
        CompletableFuture<Optional<OwnPrices>> pricing =
                CompletableFuture.supplyAsync(() -> input.inFull().map(OwnPrices::new));
        noteWhatIsIdle(grid);
        boolean screened = screeningFolder != null && (strategy == Strategy.AUTO || strategy == Strategy.REDUCED);
        Optional<Contingencies> contingencies = security.readOrAdopt(read, inputs(), given);
        contingencies.ifPresent(listed -> inputs().describe(grid, listed));
        options = contingencies.map(options::withContingencies).orElse(options);
        for (Screening screening : given) {
            if (!screened) {
                console()
                        .warn("the strategy " + Words.of(strategy)
                                + " makes no use of a screening, except for its contingencies and its model");
            } else if (!screening.isFor(grid)) {
                console()
                        .warn("the screening in " + screeningFolder
                                + " was made for another grid; the results are still exact, but may take longer"
                                + (security.list == null && contingencies.isPresent()
                                        ? ". Its contingencies apply here too"
                                        : ""));
            } else if (!screening.options().contingencies().equals(contingencies)) {
                console()
                        .warn(
                                "the screening in " + screeningFolder
                                        + " was made for other contingencies; the results are still exact, but may take longer");
            }
            options = options.withRetained(screening.retained());
        }
        DemandSeries demand = input.series(demandFile);
        OutputGuard.refuseMixing(out.folder.resolve(DayResults.SUMMARY), "schedule");
        guard.allowResults(out.folder, "periods.csv");
        guard.allowTables(out.folder, grid);
        boolean priced = mayWritePrices(grid);
        if (!priced) {
            console()
                    .warn(
                            out.folder.resolve(PRICES)
                                    + " is not gridsieve's own, so it stays, and no prices are written; move it away, or give --out another folder");
        }
        Optional<String> reportName = Stream.of(Page.FILE, OTHER_REPORT)
                .filter(name -> guard.mayReport(out.folder.resolve(name), PeriodsReport.TITLE))
                .findFirst();
        PeriodsReport report = new PeriodsReport(read, new SharedGrid(grid, contingencies).limits(), demand.size());
        AngleWatch angles = new AngleWatch(read.angleLimits());
        Tally tally = new Tally(screened, contingencies);
        InsecurePairs insecure = new InsecurePairs(grid, contingencies.orElse(Contingencies.of(List.of())));
        try (ScheduleFiles files =
                        priced ? ScheduleFiles.withPrices(out.folder, grid) : ScheduleFiles.in(out.folder, grid);
                Checkpoints checkpoints = checkpoints(
                        out.folder,
                        runner,
                        Streams.concat(
                                input.files(),
                                Stream.of(demandFile, screeningFolder).filter(Objects::nonNull),
                                security.files()))) {
            console().begin("solving periods", demand.size());
            new UnitCommitment(checkpoints.resuming("tasks", runner))
                    .solve(
                            grid,
                            demand,
                            options,
                            files.andThen(tally)
                                    .andThen(angles)
                                    .andThen(report)
                                    .andThen(insecure)
                                    .andThen(result -> pricing.join().ifPresent(own -> own.accept(result)))
                                    .andThen(result -> console().advance(1)));
            report.addLoad(demand);
            files.commit();
            checkpoints.finish();
        }
        angles.warning().ifPresent(inputs()::warn);
        List<String> summary = tally.summary();
        Optional<String> ownPrices = pricing.join().flatMap(OwnPrices::note);
        reportName.ifPresent(name -> write(
                report.page(
                        String.valueOf(source.path.getFileName()),
                        priced
                                ? Stream.concat(summary.stream(), Stream.of(PRICED))
                                        .toList()
                                : summary,
                        Stream.concat(inputs().warnings().stream(), ownPrices.stream())
                                .toList()),
                name));
        ownPrices.ifPresent(console()::note);
        summary.forEach(console()::print);
        insecure.write(out.folder, guard).ifPresent(text -> console().print(text + "."));
        console().print("Wrote periods.csv, dispatch.csv and flows.csv to " + out.folder + ".");
        if (priced) {
            console().print(PRICED);
        }
        reportName.ifPresentOrElse(
                name -> console().print("The report is " + out.folder.resolve(name) + "."), () -> console()
                        .warn("other files stand in the report's way in " + out.folder + ", so none is written"));
        return 0;
    }

    /** Many users keep a prices.csv, such as one of fuel prices. Ours has this grid's buses, or a report that speaks of it. */
    private boolean mayWritePrices(Grid grid) {
        Path file = out.folder.resolve(PRICES);
        boolean reported = Stream.of(Page.FILE, OTHER_REPORT)
                .anyMatch(name -> OutputGuard.mentions(out.folder.resolve(name), PRICED));
        boolean ofThisGrid = OutputGuard.hasColumns(file, grid.buses().stream().map(Bus::id));
        return !guard.isInput(file)
                && (!OutputGuard.isInTheWay(file)
                        || (reported && ofThisGrid)
                        || (guard.mayWrite(file) && (reported || ofThisGrid)));
    }

    private void write(Page page, String name) {
        try (StagedFiles files = StagedFiles.in(out.folder)) {
            page.stage(files, name);
            files.commit();
        }
        // One that stood aside for another report would now be out of date.
        Path aside = out.folder.resolve(OTHER_REPORT);
        if (name.equals(Page.FILE)
                && OutputGuard.isInTheWay(aside)
                && guard.mayReport(aside, PeriodsReport.TITLE)
                && !aside.toFile().delete()) {
            console().warn(aside + " is from an earlier run");
        }
    }

    private void noteWhatIsIdle(Grid grid) {
        if (!grid.equipment().storage().isEmpty()) {
            console().note("storage is idle, since each period is solved by itself; 'gridsieve schedule' runs it");
        }
        if (grid.equipment().units().values().stream()
                .anyMatch(unit -> unit.dynamics().tiesPeriods())) {
            console()
                    .note(
                            "start-up costs, minimum times and ramps play no part, since each period is solved by itself; 'gridsieve schedule' keeps them");
        }
    }
}
