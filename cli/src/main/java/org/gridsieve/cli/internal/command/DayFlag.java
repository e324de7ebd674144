package org.gridsieve.cli.internal.command;

import picocli.CommandLine.Option;

/** Only screen needs this flag. The commands that follow it take it all the same, so that one set of options serves them all. */
final class DayFlag {
    @Option(names = "--day", hidden = true)
    boolean given;
}
