package org.gridsieve.cli.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Schedule;
import org.gridsieve.internal.shared.input.AngleLimit;

/** Holds schedules against a case's angle limits, which the model does not enforce. */
public final class AngleWatch implements Consumer<PeriodResult> {
    private final List<AngleLimit> limits;
    private int broken;
    private String first = "";

    /** Watches these limits. */
    public AngleWatch(List<AngleLimit> limits) {
        this.limits = limits;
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
        for (AngleLimit limit : limits) {
            double flow = flows.applyAsDouble(limit.position());
            if (limit.isBrokenBy(flow)) {
                if (broken++ == 0) {
                    first = "in period " + period + ", line "
                            + limit.line().id() + " is at " + Text.number(limit.angleAt(flow)) + " degrees, outside "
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
