package org.gridsieve.scheduling;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.internal.shared.ucjl.Reading;
import org.gridsieve.internal.shared.ucjl.SolutionReader;
import org.gridsieve.scheduling.internal.shared.store.DayResults;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.Plan;

/** Days and solutions in the JSON format of UnitCommitment.jl, plain or compressed by gzip, and the results for a day. */
public final class DayFiles {
    private DayFiles() {}

    /**
     * Reads a day of version 0.1 to 0.4.
     *
     * @param remarks hears what was mended, doubted or passed over
     * @throws InputException if the file cannot be used, with the line and the path to the field
     */
    public static Day read(Path file, Consumer<String> remarks) {
        return told(DayReader.read(file), remarks);
    }

    /**
     * Reads the decisions in anyone's solution of a day.
     *
     * @param remarks hears what was assumed
     * @throws InputException if the file cannot be used, with the line and the path to the field
     */
    public static DaySchedule readSolution(Path file, Day day, Consumer<String> remarks) {
        return told(SolutionReader.read(file, day), remarks);
    }

    /**
     * Writes {@code summary.json}, and if there is a schedule {@code solution.json}, {@code commitment.csv}, {@code dispatch.csv},
     * {@code flows.csv} and {@code prices.csv}. They appear whole or not at all, in place of any files of those names.
     *
     * @throws UncheckedIOException if they cannot be written
     */
    public static void write(Path folder, Day day, DayResult result) {
        try (StagedFiles files = StagedFiles.in(folder);
                DayResults results = new DayResults(files, folder)) {
            Plan plan = result.plan();
            if (plan != null) {
                results.add(day, DayResults.numbered(day), plan);
            }
            results.finish(result);
            files.commit();
        }
    }

    private static <T> T told(Reading<T> reading, Consumer<String> remarks) {
        reading.warnings().forEach(remarks);
        reading.notes().forEach(remarks);
        return reading.content();
    }
}
