package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The past periods that a command screens by, or that a screening was made from. */
final class HistoryOption {
    @Option(
            names = "--history",
            paramLabel = "FILE",
            description =
                    "Past periods or a forecast: net demand by bus, and perhaps costs. Required, unless the case has snapshots.")
    @Nullable
    Path file;
}
