package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The past periods that a command screens by, or that a screening was made from. */
final class HistoryOption {
    @Option(
            names = "--history",
            paramLabel = "FILE",
            required = true,
            description = "Past periods: net demand by bus, and perhaps costs.")
    Path file;
}
