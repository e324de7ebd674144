package org.gridsieve.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.gridsieve.screening.BudgetRange;
import org.gridsieve.screening.Method;
import org.gridsieve.screening.ScreeningOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape the budget and the demand set. */
final class BudgetOptions {
    @Option(
            names = "--segments",
            paramLabel = "N|auto",
            description =
                    "The budget is a ceiling on cost, in straight segments over total demand. More segments lie closer to the past costs. Default: auto, which adds them while they help.")
    @Nullable
    String segments;

    @Option(
            names = "--breakpoints",
            paramLabel = "MW",
            split = ",",
            description = "The total demands at which the budget's segments meet.")
    List<Double> breakpoints = new ArrayList<>();

    @Option(
            names = "--budget-range",
            paramLabel = "open|observed",
            description = "Whether the budget runs on past the observed totals. Default: open.")
    BudgetRange range = BudgetRange.OPEN;

    @Option(
            names = "--hull-scale",
            paramLabel = "X",
            description =
                    "For cc and ub+cc: also cover demand that has grown evenly by a factor of up to X, such as 1.05. Default: 1.")
    double hullScale = 1;

    @Option(
            names = "--margin",
            paramLabel = "X",
            description =
                    "Also cover an error at each bus, and in each unit's availability, of this share of its largest value, such as 0.05. For a day, only the loads may be off. Default: 0.")
    double margin;

    /** Returns the options for one method. Flags that it has no use for are no error, so that a script can try all four. */
    ScreeningOptions options(Method method, Console console) {
        ScreeningOptions options = options().withMethod(method);
        if (!method.usesBudget() && (segments != null || !breakpoints.isEmpty() || range != BudgetRange.OPEN)) {
            console.note(method + " has no budget, so the budget's options are ignored");
        }
        if (!method.usesHull() && hullScale != 1) {
            console.warn("--hull-scale is ignored, since " + method + " uses the box and not the hull");
        }
        return options;
    }

    ScreeningOptions options() {
        ScreeningOptions options = ScreeningOptions.defaults()
                .withBreakpoints(breakpoints)
                .withBudgetRange(range)
                .withHullScale(hullScale)
                .withMargin(margin);
        if (segments != null && !breakpoints.isEmpty()) {
            throw new IllegalArgumentException("give --segments or --breakpoints, not both");
        }
        if (segments == null || segments.equalsIgnoreCase("auto")) {
            return options;
        }
        if (!segments.matches("-?[0-9]{1,9}")) {
            throw new IllegalArgumentException("--segments must be a whole number or auto, not '" + segments + "'");
        }
        return options.withSegments(Integer.parseInt(segments));
    }
}
