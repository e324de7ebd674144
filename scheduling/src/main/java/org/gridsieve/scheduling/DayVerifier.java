package org.gridsieve.scheduling;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.Remark;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.threads.Workers;
import org.gridsieve.scheduling.internal.shared.store.DayResults;
import org.gridsieve.scheduling.internal.verify.DayAudit;

/**
 * Rechecks the screening of a day by arithmetic alone: its schedule, its bound, its units' curves and each removal. It
 * needs no solver, and has its own code for all of those. A screening that passes also proves the schedule's gap.
 */
public final class DayVerifier {
    private DayVerifier() {}

    /**
     * Returns what is wrong, in words. If the list is empty, the screening's promise and its bracket are proved.
     *
     * @param schedule the one that the budget comes from
     * @throws InputException if the screening is of another day, or its file is damaged
     */
    public static List<String> problems(Day day, DaySchedule schedule, DayScreening screening, int threads) {
        screening.require(day);
        return audit(day, schedule, screening, threads);
    }

    private static List<String> audit(Day day, DaySchedule schedule, DayScreening screening, int threads) {
        try (Workers workers = new Workers(threads)) {
            return DayAudit.problems(day, schedule, screening.claims(), screening.proof(), workers);
        }
    }

    /** The same for a stored screening, whose schedule and table are taken from its folder. */
    public static List<String> problems(
            Case input, DayScreening screening, Path folder, int threads, Consumer<Remark> remarks) {
        Day day = screening.dayOf(input, remarks);
        DaySchedule schedule = DayFiles.readSolution(
                DayScreeningFiles.fileIn(folder).resolveSibling(DayResults.SOLUTION),
                day,
                text -> remarks.accept(Remark.Kind.READING.of(text)));
        return Stream.concat(
                        DayScreeningFiles.differences(folder, screening).stream(),
                        audit(day, schedule, screening, threads).stream())
                .toList();
    }
}
