package org.gridsieve.internal.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.file.TextFiles;
import org.jspecify.annotations.Nullable;

/** One pass over the periods of a demand file. */
final class DemandRows implements AutoCloseable {
    private static final Pattern GAP = Pattern.compile("(?i)|nan|na|n/a|#n/a|<na>|null|none");
    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand )?totals?|sum|average|mean|period):?");

    private final Table table;
    private final DemandColumns columns;
    private final double[] demand;
    private int count;

    DemandRows(Path file, Header header, DemandColumns columns) {
        this.columns = columns;
        demand = new double[columns.buses().size()];
        table = new Table(file, header);
    }

    /** Returns whether a label marks a row that is no period, and would widen the demand set if read as one. */
    static boolean isSummary(String label) {
        return SUMMARY.matcher(label).matches();
    }

    /** Returns the next period, or null at the end. */
    @Nullable
    Period next() {
        if (!table.next()) {
            return null;
        }
        count++;
        String label = label();
        int[] positions = columns.positions();
        for (int bus = 0; bus < demand.length; bus++) {
            demand[bus] = table.finiteNumber(positions[bus]);
        }
        Period period = table.build(() -> new Period(label, demand));
        boolean known =
                columns.cost() >= 0 && !GAP.matcher(table.text(columns.cost())).matches();
        return known ? period.withCost(table.finiteNumber(columns.cost())) : period;
    }

    /** Counts the periods that are left, without parsing them. */
    long skipRest() {
        long rest = 0;
        while (table.next()) {
            rest++;
        }
        return rest;
    }

    @Override
    public void close() {
        table.close();
    }

    private String label() {
        List<String> parts = new ArrayList<>();
        for (int column : columns.labels()) {
            String part = table.text(column);
            if (!part.isEmpty()) {
                if (isSummary(part) || part.equals(table.names().get(column))) {
                    throw table.error("the row " + TextFiles.quote(part)
                            + " is a summary or a second header, not a period; remove it");
                }
                parts.add(table.id(column));
            }
        }
        if (parts.isEmpty() && !columns.labels().isEmpty()) {
            throw table.error(
                    columns.labels().get(0),
                    "the period has no label; give it one, or remove the row if it is no period");
        }
        return parts.isEmpty() ? Integer.toString(count) : String.join(" ", parts);
    }
}
