package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.cli.internal.report.DayReport;
import org.gridsieve.cli.internal.report.Page;
import org.gridsieve.cli.internal.text.Console;
import org.gridsieve.cli.internal.text.DayText;
import org.gridsieve.day.Day;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.scheduling.internal.shared.store.DayResults;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.Plan;

/** Writes the results for a day, and says what they are. Thread-safe. */
final class DayOutput {
    private final Console console;

    DayOutput(Console console) {
        this.console = console;
    }

    /**
     * Writes the files even after Ctrl-C, which asks for just that.
     *
     * @param prefix begins each line, to tell days apart
     */
    synchronized void write(
            String name,
            String prefix,
            Path folder,
            Day day,
            List<String> labels,
            DayResult result,
            List<String> inputWarnings) {
        boolean interrupted = Thread.interrupted();
        Plan plan = result.plan();
        List<String> warnings = new ArrayList<>();
        if (plan != null) {
            DayText.skipped(plan.audit()).ifPresent(warnings::add);
            if (plan.prices().isEmpty()) {
                warnings.add("this backend gives no duals, so there are no prices");
            }
        }
        try (StagedFiles files = StagedFiles.in(folder)) {
            DayReport.of(
                            name,
                            day,
                            result,
                            Stream.concat(inputWarnings.stream(), warnings.stream())
                                    .toList())
                    .stage(files);
            DayResults.write(files, day, labels, result);
            files.commit();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        warnings.forEach(warning -> console.warn(prefix + warning));
        console.print(prefix + DayText.verdict(result));
        if (plan != null) {
            DayText.penalties(day, plan.schedule(), plan.audit()).forEach(sentence -> console.print(prefix + sentence));
            console.print(prefix + DayText.coverage(day, plan.audit()));
        }
        console.print(prefix + "Wrote " + DayResults.SUMMARY
                + (plan == null ? "" : ", " + String.join(", ", DayResults.SCHEDULE)) + " and " + Page.FILE + " to "
                + folder + ".");
    }
}
