package org.gridsieve.internal.shared.cases;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.cases.Case;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Period;

/** The periods of a case. */
public final class CasePeriods {
    private CasePeriods() {}

    /** Returns them for work that takes them one by one. */
    public static DemandSeries of(Case input) {
        CaseScope.requireSinglePeriods(input);
        return inSequence(input);
    }

    /** Returns the same in memory. */
    public static Demands inMemory(Case input) {
        return Demands.of(of(input));
    }

    /** Returns a case's periods, or else its own demand. A folder with neither is far likelier a forgotten flag than a question. */
    public static DemandSeries inSequence(Case input) {
        CaseScope.refuseDay(input);
        if (input.periods().isEmpty()
                && Files.isDirectory(input.source())
                && input.grid().buses().stream().allMatch(bus -> bus.demand() == 0)) {
            throw new InputException(
                    input.source(), "the case has no demand of its own; give --demand FILE, or add buses.csv");
        }
        return input.periods().orElseGet(input.grid()::ownDemand);
    }

    /** Returns the labels of some periods. */
    public static List<String> labels(DemandSeries series) {
        try (Stream<Period> periods = series.stream()) {
            return periods.map(Period::label).toList();
        }
    }
}
