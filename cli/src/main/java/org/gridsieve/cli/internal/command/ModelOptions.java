package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import org.gridsieve.cases.CaseOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a case and its periods are read. */
final class ModelOptions {
    /** The names of these options. */
    static final String[] NAMES = {
        "--model", "--all-on", "--angle-limits", "--availability", "--zones", "--units", "--emergency-rating"
    };

    @Option(
            names = "--model",
            paramLabel = "linear|full",
            description =
                    "linear gives each unit one price. full takes the case's cost curves, must-run units, DC links and storage. Default: linear, but full for schedule, convert and PyPSA.")
    CaseOptions.@Nullable Model detail;

    @Option(
            names = "--units",
            paramLabel = "FILE",
            description =
                    "Costs, bounds and dynamics of units, with the columns of generators.csv. Filled cells replace the case's own values.")
    @Nullable
    Path units;

    @Option(
            names = "--emergency-rating",
            paramLabel = "NAME|SECONDS",
            description =
                    "Which rating holds after a contingency. For PSS/E a name such as RATEB; default: RATEC, else RATEB. For CGMES and XIIDM the seconds for which it must hold; default: the longest temporary limit.")
    @Nullable
    String emergencyRating;

    @Option(names = "--all-on", description = "No unit may be switched off, as in an optimal power flow.")
    boolean allOn;

    @Option(
            names = "--angle-limits",
            description = "Keep MATPOWER's ANGMIN and ANGMAX on the intact grid, as lower ratings.")
    boolean angleLimits;

    @Option(
            names = "--availability",
            paramLabel = "FILE",
            description =
                    "The MW that wind, solar and other units can give: a row for each period, and a column for each unit that varies.")
    @Nullable
    Path availability;

    @Option(
            names = "--zones",
            description = "The columns of the demand files are zones or areas, even if they look like buses.")
    boolean zones;

    CaseOptions options() {
        CaseOptions options = CaseOptions.defaults()
                .withAllOn(allOn)
                .withAngleLimits(angleLimits)
                .withZones(zones);
        options = detail == null ? options : options.withModel(detail);
        options = units == null ? options : options.withUnits(units);
        options = emergencyRating == null ? options : options.withEmergencyRating(emergencyRating);
        return availability == null ? options : options.withAvailability(availability);
    }

    /** The same with a history, or a demand file that is held in memory, if there is one. */
    CaseOptions withHistory(@Nullable Path file) {
        return file == null ? options() : options().withHistory(file);
    }

    /** The same with a demand file, if there is one. */
    CaseOptions withDemand(@Nullable Path file) {
        return file == null ? options() : options().withDemand(file);
    }
}
