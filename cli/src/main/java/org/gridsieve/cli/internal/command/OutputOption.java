package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a command's files go. */
final class OutputOption {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: result.")
    Path folder = Path.of("result");
}
