package org.gridsieve.cli.internal.command;

import java.time.Duration;
import org.gridsieve.scheduling.DayStrategy;
import org.gridsieve.scheduling.ScheduleOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the search for a day's schedule. */
final class DayOptions {
    @Option(
            names = "--gap",
            paramLabel = "X",
            description = "Stop once the cost is proved to be within this share of the optimum. Default: 1e-3.")
    double gap = ScheduleOptions.defaults().gap();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "Stop the search of a day or a window after this time, with the best schedule so far. Default: none.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--strategy",
            paramLabel = "auto|lazy|reduced",
            description =
                    "Default: auto, the fastest. lazy is the usual MILP in a loop, as a baseline. reduced is the MILP with the limits that --screening retained.")
    DayStrategy strategy = DayStrategy.AUTO;

    ScheduleOptions options() {
        ScheduleOptions options = ScheduleOptions.defaults().withGap(gap).withStrategy(strategy);
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }
}
