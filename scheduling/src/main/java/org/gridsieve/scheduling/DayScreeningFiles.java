package org.gridsieve.scheduling;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsieve.day.Series;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.csv.CsvOutput;
import org.gridsieve.internal.shared.store.ScreeningWriter;
import org.gridsieve.results.ResultFolder;
import org.gridsieve.scheduling.internal.shared.store.DayResults;
import org.gridsieve.scheduling.internal.store.DayScreeningReader;
import org.gridsieve.scheduling.internal.store.DayScreeningWriter;
import org.gridsieve.scheduling.internal.store.StepLimitsTable;

/**
 * Stores the screening of a day in a folder, as {@code step-limits.csv}, {@code day-screening.json}, the schedule's
 * {@code solution.json} and, under a budget with a margin, {@code budget-prices.csv}.
 */
public final class DayScreeningFiles {
    private static final String PRICES = "budget-prices.csv";

    static final List<String> NAMES =
            List.of(StepLimitsTable.FILE, DayScreeningWriter.FILE, DayResults.SOLUTION, PRICES);

    private DayScreeningFiles() {}

    /** Adds the files to some results. */
    public static void write(ResultFolder results, ScreenedDay screened) {
        DayScreening screening = screened.screening();
        results.add(StepLimitsTable.FILE, out -> StepLimitsTable.write(screening.retained(), out));
        results.add(
                DayScreeningWriter.FILE, out -> DayScreeningWriter.write(screening.claims(), screening.proof(), out));
        DayResults.addSolution(
                results,
                screened.day(),
                Objects.requireNonNull(screened.result().plan()));
        Map<String, Series> prices = screening.budgetPrices();
        if (prices.isEmpty()) {
            results.withdraw(PRICES);
            return;
        }
        CsvOutput csv = new CsvOutput(
                results.open(PRICES),
                Stream.concat(Stream.of("step"), prices.keySet().stream()).toList());
        for (int step = 0; step < screening.steps(); step++) {
            csv.number(step + 1);
            for (Series bus : prices.values()) {
                csv.number(bus.at(step));
            }
            csv.endRow();
        }
        csv.flush();
    }

    /**
     * Returns whether a path is the screening of a day: its {@code day-screening.json}, or the folder of one.
     *
     * @throws InputException if the folder holds a screening of periods too
     */
    public static boolean holdsOne(Path path) {
        if (!Files.isDirectory(path)) {
            return String.valueOf(path.getFileName()).equals(DayScreeningWriter.FILE);
        }
        boolean found = Files.exists(fileIn(path));
        if (found && Files.exists(path.resolve(ScreeningWriter.FILE))) {
            throw new InputException(
                    path,
                    "this folder holds two screenings; name the file, " + ScreeningWriter.FILE + " or "
                            + DayScreeningWriter.FILE);
        }
        return found;
    }

    /**
     * Reads a screening, given its folder or its JSON file. It is not verified. The proofs stay in the file until they are asked for.
     *
     * @throws InputException if the file is missing, damaged or of a newer version
     */
    public static DayScreening read(Path folder) {
        Path file = fileIn(folder);
        if (!Files.exists(file)) {
            throw new InputException(
                    folder,
                    "there is no " + DayScreeningWriter.FILE + "; give the folder that screen wrote for this day");
        }
        DayScreeningReader reader = new DayScreeningReader(file);
        return new DayScreening(reader.claims(), reader.tangents(), reader::proof);
    }

    /** Returns those of a stored screening's files that exist. */
    public static List<Path> files(Path folder) {
        return NAMES.stream()
                .map(fileIn(folder)::resolveSibling)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Returns each way in which a folder's {@code step-limits.csv} differs from a screening, in words. A table that is not there differs in none. */
    public static List<String> differences(Path folder, DayScreening screening) {
        Path table = fileIn(folder).resolveSibling(StepLimitsTable.FILE);
        return Files.exists(table) ? StepLimitsTable.differences(table, screening.retained()) : List.of();
    }

    static Path fileIn(Path folder) {
        return Files.isRegularFile(folder) ? folder : folder.resolve(DayScreeningWriter.FILE);
    }
}
