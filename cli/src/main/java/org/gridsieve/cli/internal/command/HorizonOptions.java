package org.gridsieve.cli.internal.command;

import com.google.common.collect.ObjectArrays;
import java.nio.file.Path;
import java.time.Duration;
import org.gridsieve.cases.CaseOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The periods of a case that make up one schedule. */
final class HorizonOptions {
    /** The options of a schedule that only a case has use for. */
    static final String[] NAMES = ObjectArrays.concat(
            ModelOptions.NAMES,
            new String[] {"--demand", "--step", "--contingencies", "--emergency-factor", "--waive"},
            String.class);

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description = "For a case: consecutive periods. Default: the case's own demand or snapshots.")
    @Nullable
    Path demandFile;

    @Option(
            names = "--step",
            paramLabel = "MINUTES",
            description = "How long each period lasts. Default: what the snapshots or the timestamps say, or else 60.")
    @Nullable
    Double minutes;

    @Mixin
    ModelOptions model;

    @Mixin
    ContingencyOptions security;

    CaseOptions options() {
        if (model.detail == CaseOptions.Model.LINEAR) {
            throw new IllegalArgumentException(
                    "--model linear is not for a schedule, which always takes the full model");
        }
        if (minutes != null && !(minutes > 0 && Double.isFinite(minutes))) {
            throw new IllegalArgumentException("--step must be a number of minutes above 0, not " + minutes);
        }
        CaseOptions options = security.addTo(model.withDemand(demandFile)).withModel(CaseOptions.Model.FULL);
        return minutes == null ? options : options.withStep(Duration.ofNanos(Math.round(6e10 * minutes)));
    }
}
