package org.gridsieve.cli.internal.command;

import java.time.Duration;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.Form;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of each period's unit commitment. */
final class MilpOptions {
    @Option(
            names = "--gap",
            paramLabel = "X",
            description =
                    "A schedule counts as optimal once its cost is proved to be within this share of the optimum. Default: 1e-4.")
    double gap = CommitmentOptions.defaults().gap();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "The most time for one period. Default: none.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--form",
            paramLabel = "ptdf|angle",
            description = "How full, reduced and lazy write the flows. Default: angle for many limits, ptdf for few.")
    @Nullable
    Form form;

    CommitmentOptions options() {
        CommitmentOptions options = CommitmentOptions.defaults().withGap(gap);
        options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
        return form == null ? options : options.withForm(form);
    }
}
