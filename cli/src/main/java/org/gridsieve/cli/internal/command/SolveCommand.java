package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.UnitCommitment;
import org.gridsieve.cli.internal.text.AngleWatch;
import org.gridsieve.cli.internal.text.Tally;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.Strategy;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.resume.Checkpoints;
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
        description = "Solve unit commitment for each period. Writes periods.csv, dispatch.csv and flows.csv.")
final class SolveCommand extends Action {
    @Mixin
    CaseArgument source;

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description = "The periods to solve. Default: the case's own demand.")
    @Nullable
    Path demandFile;

    @Mixin
    OutputOption out;

    @Option(names = "--screening", paramLabel = "DIR", description = "A folder that screen wrote.")
    @Nullable
    Path screeningFolder;

    @Option(
            names = "--strategy",
            paramLabel = "auto|reduced|lazy|full",
            description = "Default: auto, the fastest. All are exact.")
    Strategy strategy = Strategy.AUTO;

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
        Case read = inputs().readCase(source.path);
        Grid grid = read.grid();
        boolean screened = screeningFolder != null && (strategy == Strategy.AUTO || strategy == Strategy.REDUCED);
        List<Screening> given =
                Stream.ofNullable(screeningFolder).map(inputs()::screening).toList();
        Optional<Contingencies> contingencies = security.readOrAdopt(read, inputs(), given);
        contingencies.ifPresent(listed -> inputs().describe(grid, listed));
        options = contingencies.map(options::withContingencies).orElse(options);
        for (Screening screening : given) {
            if (!screened) {
                console().warn("the strategy " + Words.of(strategy) + " makes no use of a screening");
            } else if (!screening.isFor(grid)) {
                console()
                        .warn("the screening in " + screeningFolder
                                + " was made for another grid; the results are still exact, but may take longer");
            } else if (!screening.options().contingencies().equals(contingencies)) {
                console()
                        .warn(
                                "the screening in " + screeningFolder
                                        + " was made for other contingencies; the results are still exact, but may take longer");
            }
            options = options.withRetained(screening.retained());
        }
        DemandSeries demand = inputs().demandOrOwn(demandFile, source.path, grid);
        OutputGuard.refuseMixing(out.folder.resolve(DayResults.SUMMARY), "schedule");
        guard.allowResults(out.folder, "periods.csv", "dispatch.csv", "flows.csv");
        AngleWatch angles = new AngleWatch(read.angleLimits());
        Tally tally = new Tally(screened, contingencies.isPresent());
        InsecurePairs insecure = new InsecurePairs(grid, contingencies.orElse(Contingencies.of(List.of())));
        try (ScheduleFiles files = ScheduleFiles.in(out.folder, grid);
                Checkpoints checkpoints = checkpoints(
                        out.folder,
                        runner,
                        Stream.concat(
                                Stream.of(source.path, demandFile, screeningFolder)
                                        .filter(Objects::nonNull),
                                security.files()))) {
            console().begin("solving periods", demand.size());
            new UnitCommitment(checkpoints.resuming("tasks", runner))
                    .solve(
                            grid,
                            demand,
                            options,
                            files.andThen(tally)
                                    .andThen(angles)
                                    .andThen(insecure)
                                    .andThen(result -> console().advance(1)));
            files.commit();
            checkpoints.finish();
        }
        angles.warning().ifPresent(console()::warn);
        tally.summary().forEach(console()::print);
        insecure.write(out.folder, guard).ifPresent(text -> console().print(text + "."));
        console().print("Wrote periods.csv, dispatch.csv and flows.csv to " + out.folder + ".");
        return 0;
    }
}
