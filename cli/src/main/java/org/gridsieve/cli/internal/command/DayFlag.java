package org.gridsieve.cli.internal.command;

import picocli.CommandLine.Option;

/** A screening knows that it is of a day. The flag is taken all the same, so that one set of options serves screen and what follows it. */
final class DayFlag {
    @Option(names = "--day", hidden = true)
    boolean given;
}
