package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The grid that a command works on. */
final class CaseArgument {
    @Parameters(
            index = "0",
            paramLabel = "CASE",
            description =
                    "A folder with lines.csv and generators.csv, a CSV folder or a .nc file of PyPSA, a MATPOWER .m file, or a grid in PSS/E, CGMES, UCTE or XIIDM. export, compare and benchmark also take a day in JSON.")
    Path path;
}
