package org.gridsieve.cli.internal.command;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether to run on Spark. */
final class ClusterOption {
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Spark, such as local[4] or spark://host:7077.")
    @Nullable
    String master;

    /** Returns the flag's master, or else the one that spark-submit has set. */
    Optional<String> master() {
        return Optional.ofNullable(master != null ? master : System.getProperty("spark.master"));
    }
}
