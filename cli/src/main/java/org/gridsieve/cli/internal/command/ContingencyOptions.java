package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import org.gridsieve.cases.CaseOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a dispatch must survive. */
final class ContingencyOptions {
    static final String[] NAMES = {"--contingencies", "--emergency-factor", "--waive"};

    @Option(
            names = "--contingencies",
            paramLabel = "FILE|all",
            description = "N-1: one dispatch must survive the loss of each listed line or group, or of every line.")
    @Nullable
    String list;

    @Option(
            names = "--emergency-factor",
            paramLabel = "X",
            description = "Emergency ratings of X times the capacity, in place of the case's.")
    @Nullable
    Double factor;

    @Option(
            names = "--waive",
            paramLabel = "FILE",
            description = "Pairs of a line and a contingency to leave out, such as insecure.csv.")
    @Nullable
    Path waivers;

    CaseOptions addTo(CaseOptions base) {
        CaseOptions options = list == null
                ? base
                : list.equalsIgnoreCase("all") ? base.withAllContingencies() : base.withContingencies(Path.of(list));
        options = factor == null ? options : options.withEmergencyFactor(factor);
        return waivers == null ? options : options.withWaivers(waivers);
    }
}
