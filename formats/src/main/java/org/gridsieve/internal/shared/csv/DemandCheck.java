package org.gridsieve.internal.shared.csv;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.input.Remarks;

/** Holds the periods of a file against the case's own demand, which shows a file that means something else. */
final class DemandCheck implements Consumer<Period> {
    /** A case is a peak hour as a rule, and no grid's peak falls to a third or its trough rises to double. */
    private static final double LOWEST_PEAK = 1.0 / 3;

    private static final double HIGHEST_TROUGH = 2;

    private final Grid grid;
    private final Set<String> columns;
    private final DoubleSummaryStatistics totals = new DoubleSummaryStatistics();
    private final Set<String> labels = new HashSet<>();
    private boolean labelsAreBuses = true;

    DemandCheck(Grid grid, List<String> columns) {
        this.grid = grid;
        this.columns = Set.copyOf(columns);
    }

    @Override
    public void accept(Period period) {
        totals.accept(period.total());
        labelsAreBuses = labelsAreBuses && grid.hasBus(period.label()) && labels.add(period.label());
    }

    int periods() {
        return Math.toIntExact(totals.getCount());
    }

    /** Returns what is doubtful, once every period has been seen. */
    List<String> warnings() {
        List<Bus> loaded =
                grid.buses().stream().filter(bus -> bus.demand() != 0).toList();
        List<Bus> missing =
                loaded.stream().filter(bus -> !columns.contains(bus.id())).toList();
        double own = loaded.stream().mapToDouble(Bus::demand).sum();
        List<String> warnings = new ArrayList<>();
        if (looksTransposed(loaded)) {
            warnings.add(
                    "every row is labelled with a bus, yet rows are read as periods and columns as buses; if it has a row for each bus, transpose it or head its first column with the word bus");
        }
        if (!missing.isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "there is no column for %,d of the %,d buses that have demand in the case (%s, with %,.1f of its %,.1f MW), so they get 0 MW;"
                            + " give each a column, and if the columns are areas or zones, give --zones",
                    missing.size(),
                    loaded.size(),
                    Remarks.some(missing.stream().map(Bus::id).toList()),
                    missing.stream().mapToDouble(Bus::demand).sum(),
                    own));
        }
        if (own > 0 && (totals.getMax() < LOWEST_PEAK * own || totals.getMin() > HIGHEST_TROUGH * own)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the periods total %,.1f to %,.1f MW, far from the case's own %,.1f MW; check that the values are in MW, and are this grid's",
                    totals.getMin(),
                    totals.getMax(),
                    own));
        }
        return warnings;
    }

    /** Periods that count from 0 or 1 are often bus numbers too, and then only a match with the loaded buses tells. */
    private boolean looksTransposed(List<Bus> loaded) {
        Set<String> ids = loaded.stream().map(Bus::id).collect(Collectors.toSet());
        if (!labelsAreBuses || labels.size() < 2) {
            return false;
        }
        return labels.equals(ids) ? !columns.equals(ids) : !counts(labels) && counts(columns);
    }

    private static boolean counts(Set<String> names) {
        return IntStream.of(0, 1).anyMatch(first -> IntStream.range(first, first + names.size())
                .allMatch(k -> names.contains(Integer.toString(k))));
    }
}
