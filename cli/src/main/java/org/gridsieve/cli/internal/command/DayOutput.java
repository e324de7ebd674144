package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsieve.cli.internal.report.DayReport;
import org.gridsieve.cli.internal.report.Page;
import org.gridsieve.cli.internal.text.DayText;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.day.Day;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.scheduling.internal.shared.store.DayResults;
import org.gridsieve.scheduling.internal.shared.store.Totals;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.Plan;

/** Writes the results for one day or series, even after Ctrl-C, which asks for just that. It then says what they are. */
final class DayOutput implements AutoCloseable {
    private final String name;
    private final Path folder;
    private final StagedFiles files;
    private final DayResults results;
    private final DayReport report = new DayReport();
    private boolean priced = true;

    DayOutput(String name, Path folder) {
        this.name = name;
        this.folder = folder;
        boolean interrupted = Thread.interrupted();
        files = StagedFiles.in(folder);
        results = new DayResults(files, folder);
        restore(interrupted);
    }

    /** Takes in the next steps. */
    void add(Day day, List<String> labels, Plan plan) {
        boolean interrupted = Thread.interrupted();
        results.add(day, labels, plan);
        report.add(day, labels, plan);
        priced &= !plan.prices().isEmpty();
        restore(interrupted);
    }

    boolean hasSchedule() {
        return results.totals().steps() > 0;
    }

    /**
     * Puts the files in place, and returns the lines to print.
     *
     * @param known the warnings that were shown already
     * @param warnings hears the others
     */
    List<String> finish(DayResult result, List<String> known, Consumer<String> warnings) {
        Totals totals = results.totals();
        List<String> fresh = new ArrayList<>(DayText.warnings(totals));
        if (!priced) {
            fresh.add("this backend gives no duals, so there are no prices");
        }
        if (hasSchedule() && !Double.isFinite(result.bracket().cost())) {
            fresh.add("the tables and the report hold only the first " + Text.count(totals.steps(), "period")
                    + ", before the window that has no schedule");
        }
        boolean interrupted = Thread.interrupted();
        try {
            report.page(
                            name,
                            result,
                            totals,
                            Stream.concat(known.stream(), fresh.stream()).toList())
                    .stage(files);
            results.finish(result);
            files.commit();
        } finally {
            restore(interrupted);
        }
        fresh.forEach(warnings);
        List<String> lines = new ArrayList<>(List.of(DayText.verdict(result)));
        if (hasSchedule()) {
            lines.addAll(DayText.penalties(totals));
            lines.add(DayText.coverage(totals));
        }
        lines.add("Wrote " + DayResults.SUMMARY + (hasSchedule() ? ", " + String.join(", ", DayResults.SCHEDULE) : "")
                + " and " + Page.FILE + " to " + folder + ".");
        return lines;
    }

    @Override
    public void close() {
        results.close();
        files.close();
    }

    private static void restore(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
