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

    /** Refuses to run in a driver that Spark has started on a machine of its own choice, where the user's files are not. */
    static void requireClientMode() {
        // On Kubernetes the driver's pod submits the application again in client mode, and marks it with this property.
        if ("cluster".equals(System.getProperty("spark.submit.deployMode"))
                || Boolean.getBoolean("spark.kubernetes.submitInDriver")) {
            throw new IllegalArgumentException(
                    "Spark's cluster deploy mode is not supported, because the driver reads and writes files on its own disk; submit with --deploy-mode client");
        }
    }
}
