package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.scheduling.Scheduler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "schedule",
        description =
                "Schedule a whole day, with ramps, minimum times, reserves and N-1 limits. Writes summary.json, solution.json, tables and report.html.")
final class ScheduleCommand extends Action {
    /** Enough to check and write the largest days. */
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(60);

    @Parameters(
            paramLabel = "DAY",
            arity = "1..*",
            description =
                    "A .json or .json.gz file of UnitCommitment.jl. Several run side by side, each into a folder of its name.")
    List<Path> files = new ArrayList<>();

    @Mixin
    OutputOption out;

    @Mixin
    DayOptions search;

    @Mixin
    ClusterOption cluster;

    @Override
    int run() {
        ScheduleOptions options = search.options();
        DayBatch batch = whileBackendStarts(() -> new DayBatch(files, out.folder, inputs(), guard, console()));
        TaskRunner runner = runner(cluster);
        if (cluster.master().isPresent()) {
            batch.runOn(runner, options);
        } else {
            Gridsieve.allowToStop(TIME_TO_STOP);
            batch.runHere(instance(Scheduler.class), options, threads());
        }
        return Thread.currentThread().isInterrupted() ? Gridsieve.INTERRUPTED : 0;
    }
}
