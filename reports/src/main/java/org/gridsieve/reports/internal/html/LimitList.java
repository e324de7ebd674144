package org.gridsieve.reports.internal.html;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.store.LimitsTable;
import org.gridsieve.internal.shared.text.Words;
import org.gridsieve.screening.Reason;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.Verdict;

/** The table of limits. Its rows travel as JSON, and the page's script sorts, searches and shows a screenful. */
final class LimitList {

    private LimitList() {}

    static Markup of(Grid grid, Screening screening) {
        StringJoiner rows = new StringJoiner(",\n", "[", "]");
        for (Verdict verdict : screening.verdicts()) {
            Line line = grid.lines().get(grid.lineIndex(verdict.limit().line()));
            String outage = verdict.outage() == null ? "" : ", with line " + verdict.outage() + " out";
            rows.add("["
                    + String.join(
                            ",",
                            quote(line.id()),
                            quote(LimitsTable.status(verdict)),
                            Double.isFinite(verdict.bound())
                                    ? Double.toString(Math.ceil(1000 * verdict.bound() / line.capacity()) / 10 + 0.0)
                                    : "null",
                            quote(Words.of(verdict.limit().direction())),
                            line.isLimited() ? Double.toString(line.capacity()) : "null",
                            Double.isFinite(verdict.bound())
                                    ? Double.toString(Math.ceil(10 * verdict.bound()) / 10 + 0.0)
                                    : "null",
                            quote(line.from()),
                            quote(line.to()),
                            quote(Words.of(verdict.reason()) + outage))
                    + "]");
        }
        Map<String, String> legend = new LinkedHashMap<>();
        legend.put(
                "bound",
                "The most that a removed limit's flow can be"
                        + (screening.options().outages().isEmpty() ? "" : " on the intact grid")
                        + ", as proved. A line with a bound near 100% of its capacity may nearly be full; search for \"removed\" to list those. A bound can be loose, above all below 80%"
                        + (screening.verdicts().stream().anyMatch(verdict -> verdict.reason() == Reason.SHIELDED)
                                ? " or for a shielded limit"
                                : "")
                        + ".");
        screening.verdicts().stream()
                .map(Verdict::reason)
                .distinct()
                .sorted()
                .forEach(reason -> legend.put(Words.of(reason), meaning(reason)));
        return Markup.of("limits", Map.of("legend", Html.terms(legend), "rows", Markup.json(rows.toString())));
    }

    private static String meaning(Reason reason) {
        return switch (reason) {
            case UNLIMITED -> "The line has no capacity to enforce.";
            case OUT_OF_REACH -> "The units, the demand set and any budget alone keep the flow below the limit.";
            case SHIELDED -> "The limits of other lines keep the flow below it.";
            case REACHABLE -> "Some operating point brings the flow to the limit, so it stays.";
            case TIME_LIMIT -> "The time ran out first, so it stays.";
            case UNPROVED -> "The solver gave no answer that passed the check, so it stays.";
        };
    }

    private static String quote(String text) {
        return "\"" + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
