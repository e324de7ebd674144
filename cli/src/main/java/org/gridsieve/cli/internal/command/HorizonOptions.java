package org.gridsieve.cli.internal.command;

import com.google.common.collect.ObjectArrays;
import org.gridsieve.cases.CaseOptions;
import picocli.CommandLine.Mixin;

/** The periods of a case that make up one schedule. */
final class HorizonOptions {
    /** The options of a schedule that only a case has use for. */
    static final String[] NAMES = ObjectArrays.concat(
            ModelOptions.NAMES,
            new String[] {"--demand", "--step", "--contingencies", "--emergency-factor", "--waive"},
            String.class);

    @Mixin
    PeriodOptions periods;

    @Mixin
    ModelOptions model;

    @Mixin
    ContingencyOptions security;

    CaseOptions options() {
        return periods.options(model, security);
    }
}
