package org.gridsieve.reports.internal.text;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.gridsieve.cases.AngleLimit;
import org.gridsieve.cases.Case;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Schedule;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.input.AngleRatings;
import org.gridsieve.internal.shared.text.Text;

/** Holds schedules against a case's angle limits, which the model does not enforce. */
public final class AngleWatch implements Consumer<PeriodResult> {
    private final Case input;
    private int broken;
    private String first = "";

    /** Watches the limits of a case. */
    public AngleWatch(Case input) {
        this.input = input;
    }

    @Override
    public void accept(PeriodResult result) {
        Schedule schedule = result.schedule();
        if (schedule != null) {
            accept(result.period(), line -> schedule.flows().get(line));
        }
    }

    /** Takes one period's flows, by the lines' positions. */
    public void accept(String period, IntToDoubleFunction flows) {
        for (AngleLimit limit : input.angleLimits()) {
            int position = input.grid().lineIndex(limit.line());
            Line line = input.grid().lines().get(position);
            double flow = flows.applyAsDouble(position);
            if (AngleRatings.breaks(limit, line, flow)) {
                if (broken++ == 0) {
                    first = "in period " + period + ", line "
                            + line.id() + " is at " + Text.number(AngleRatings.angleAt(line, flow))
                            + " degrees, outside "
                            + Text.number(limit.least()) + " to " + Text.number(limit.most());
                }
                return;
            }
        }
    }

    /** Returns a warning, if any schedule broke a limit. */
    public Optional<String> warning() {
        return broken == 0
                ? Optional.empty()
                : Optional.of("the angle limits ANGMIN and ANGMAX are not enforced, and are broken in "
                        + Text.count(broken, "period") + ": " + first
                        + "; --angle-limits keeps them");
    }
}
