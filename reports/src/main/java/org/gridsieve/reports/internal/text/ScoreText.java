package org.gridsieve.reports.internal.text;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.benchmarks.result.Score;
import org.gridsieve.internal.shared.text.Text;

/** An evaluation in words. */
public final class ScoreText {
    /** What the rows and the columns of the table mean. */
    public static final ImmutableMap<String, String> TERMS = ImmutableMap.<String, String>builder()
            .put("full", "A MILP with every limit. It is always right, and slow.")
            .put(
                    "lazy",
                    "A MILP that starts with no limits, and adds those that its schedule breaks until none is broken. It is always right.")
            .put(
                    "auto",
                    "What 'gridsieve solve' does: it adds limits as lazy does, but to a linear program, and rarely needs a MILP. It is always right.")
            .put("burden", "The time to solve a period, as a percentage of the time that full takes. Lower is better.")
            .put(
                    "infeasible",
                    "Periods in which the units that a method switched on cannot serve the demand within every limit.")
            .put("suboptimal", "Periods in which they can, but at more than the optimal cost.")
            .put(
                    "overloaded",
                    "Periods in which the outputs that a method chose exceed a removed limit, as they would in a tool that trusts it.")
            .put(
                    "hidden infeasible",
                    "Periods that cannot be served at all, though the method's model has a schedule for them.")
            .put(
                    "guarantee",
                    "exact holds for any demand, and in-set only for the demands that the screening promises.")
            .buildOrThrow();

    private ScoreText() {}

    /** Returns whether the test periods bear a screening out. */
    public static String trust(Score score, int testPeriods) {
        List<String> faults = new ArrayList<>();
        if (score.overloaded() > 0) {
            faults.add("in " + Text.whole(score.overloaded()) + " its schedule overloads a removed limit");
        }
        if (score.infeasible() > 0) {
            faults.add(
                    "in " + Text.whole(score.infeasible()) + " the units that it switches on cannot keep every limit");
        }
        if (score.suboptimal() > 0) {
            faults.add("in " + Text.whole(score.suboptimal())
                    + " the units that it switches on cost more than the optimum");
        }
        if (score.hiddenInfeasible() > 0) {
            faults.add("in " + Text.whole(score.hiddenInfeasible()) + " it offers a schedule though none exists");
        }
        String name = "The screening by " + score.method();
        if (!faults.isEmpty()) {
            return name + " can NOT be trusted on these periods. Of " + Text.whole(testPeriods) + ", "
                    + String.join(", and ", faults)
                    + ". Screen with a longer history, with --margin, or by the method bn.";
        }
        if (score.periods() == 0) {
            return name + " could not be tested, since no test period has a known optimum.";
        }
        return name
                + " can be trusted on these periods. With only its retained limits, the schedule was optimal and overloaded no line, in "
                + (score.periods() == 1 ? "the 1 period" : "all " + Text.whole(score.periods()) + " periods")
                + (score.periods() < testPeriods ? " with a known optimum" : "")
                + ". For other periods that is evidence, but no proof.";
    }

    /** Returns the terms that a table in the terminal cannot do without. */
    public static List<String> legend() {
        return Stream.of("burden", "full", "lazy", "auto", "guarantee")
                .map(term -> term + ": " + TERMS.get(term))
                .toList();
    }
}
