package org.gridsieve.internal.shared.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.gridsieve.internal.shared.text.TextFiles;

/** Recognises layouts of demand that are not read, so that a refusal can say what to change. */
final class DemandShapes {
    private static final String WANTED =
            "give a row for each period, and a column of MW for each bus, headed by its id";
    private static final Pattern TOTAL = Pattern.compile("(total|system|sum|net|grand)*(mw)?(load|demand)?");
    private static final Pattern LOAD_AT_BUS = Pattern.compile("(?i)bus .* #\\w+ (mw|mvar)");

    private DemandShapes() {}

    /** Says why a heading among these is of no use. {@code buses} of them name a bus. */
    static String refusal(String heading, List<String> headings, long buses, Ids known) {
        String column = "the column " + TextFiles.quote(heading);
        if (headings.stream().anyMatch(LOAD_AT_BUS.asMatchPredicate())) {
            return "this is PowerWorld's layout, with a column for each load; add up the loads of each bus, drop the totals, and "
                    + WANTED;
        }
        if (CaseColumns.BUS.matches(heading)) {
            boolean stacked = headings.stream()
                    .anyMatch(name ->
                            CaseColumns.DEMAND.matches(name) || Names.key(name).matches("value|mw"));
            return column + " shows a row for each bus"
                    + (stacked ? " and period; pivot the table to " : "; transpose the table to ") + WANTED;
        }
        if (!Names.key(heading).isEmpty() && TOTAL.matcher(Names.key(heading)).matches()) {
            return buses > 0
                    ? column + " is a total beside the buses; remove it"
                    : column
                            + " is one total for the whole system, which does not say where the load is; share it out, and "
                            + WANTED;
        }
        String numbered =
                heading.matches("\\d+") ? " (the isolated buses of a MATPOWER case, of type 4, are left out)" : "";
        return column + " is not period, cost or a bus of the grid, such as " + known.example() + numbered
                + (buses > 0 ? "" : "; if the columns are zones, share each out over its buses");
    }
}
