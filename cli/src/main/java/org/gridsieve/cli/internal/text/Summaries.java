package org.gridsieve.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gridsieve.screening.BudgetRange;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.Segment;

/** What a screening removed, and for which demands that holds, in words. */
public final class Summaries {
    private Summaries() {}

    /** Returns the lines that follow a screening. */
    public static List<String> of(Screening screening) {
        int limits = screening.limitCount();
        int retained = screening.retained().size();
        List<String> lines = new ArrayList<>();
        lines.add(
                limits == 0
                        ? "No line has a limit, so there is nothing to remove."
                        : screening.options().method() + " removed " + Text.whole(limits - retained) + " of "
                                + Text.count(limits, "limit") + " (" + Text.number(100.0 * (limits - retained) / limits)
                                + "%) and retained " + Text.whole(retained) + ", in "
                                + Text.number(screening.totalSeconds()) + " s.");
        long undecided = screening.verdicts().stream()
                .filter(verdict -> verdict.reason().isUndecided())
                .count();
        if (undecided > 0) {
            lines.add("Retained only because nothing was proved either way: " + Text.count(undecided, "limit")
                    + ". See the reasons in limits.csv.");
        }
        lines.add(promise(screening));
        return lines;
    }

    /** Returns what the removals promise. */
    public static String promise(Screening screening) {
        ScreeningOptions options = screening.options();
        String set = !options.method().usesHull()
                ? "that keeps each bus between its lowest and highest past value"
                : "that is a mixture of past periods"
                        + (options.hullScale() > 1 ? ", scaled by 1 to " + options.hullScale() : "");
        long servable = screening.topologies().stream()
                .skip(1)
                .filter(topology -> topology.unservable() == null)
                .count();
        String grids = options.outages().isEmpty()
                ? ""
                : ", on the intact grid and under each outage that can be served (" + Text.whole(servable) + " of "
                        + Text.whole(options.outages().size()) + ")";
        if (!options.method().usesBudget()) {
            return "The feasible schedules are unchanged for any demand " + set + grids + ".";
        }
        List<Segment> budget = screening.budget();
        String range = options.budgetRange() == BudgetRange.OPEN || budget.isEmpty()
                ? ""
                : ", whose total is from " + Text.number(budget.get(0).from()) + " to "
                        + Text.number(budget.get(budget.size() - 1).to()) + " MW,";
        return "The optimum is unchanged for any demand " + set + range + " and whose optimal cost is within the budget"
                + grids + ".";
    }

    /** Returns the header of an exported case. */
    public static List<String> assumptions(Screening screening, int freedLines) {
        List<String> lines = new ArrayList<>(List.of(
                "Reduced by gridsieve, method " + screening.options().method() + ": RATE_A is 0 (unlimited) on "
                        + Text.count(freedLines, "line") + " whose two limits were both removed.",
                promise(screening),
                "This assumes the DC model of one period, these units and their bounds, and no DC lines or angle limits.",
                "Costs are taken as linear: a polynomial's linear coefficient, or a piecewise curve's slope from its first point to its last.",
                screening.options().method().usesBudget()
                        ? "The removals rest on those costs. With quadratic, start-up or other costs, or with further constraints, check the flows."
                        : "The removals do not rest on those costs."));
        for (Segment segment : screening.budget()) {
            if (segment.hasBudget()) {
                lines.add(String.format(
                        Locale.ROOT,
                        "Budget of the intact grid for a total demand D from %s to %s MW: cost <= %.8g + %.8g * D",
                        Text.number(segment.from()),
                        Text.number(segment.to()),
                        segment.intercept(),
                        segment.slope()));
            }
        }
        if (screening.options().method().usesBudget() && screening.topologies().size() > 1) {
            lines.add("Each outage has a budget of its own, which is in screening.json.");
        }
        lines.add("Fingerprint of the history: " + screening.inputs().history());
        return lines;
    }
}
