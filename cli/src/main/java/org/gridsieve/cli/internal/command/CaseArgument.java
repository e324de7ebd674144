package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The grid that a command works on. */
final class CaseArgument {
    @Parameters(
            index = "0",
            paramLabel = "CASE",
            description =
                    "A folder with lines.csv and generators.csv, a CSV folder or a .nc file of PyPSA, or a MATPOWER .m file. export, compare and benchmark also take a day in JSON.")
    Path path;
}
