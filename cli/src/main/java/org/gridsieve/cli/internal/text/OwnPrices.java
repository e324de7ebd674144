package org.gridsieve.cli.internal.text;

import java.util.Optional;
import java.util.function.Consumer;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Schedule;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.UnitDetail;

/** Prices schedules of the linear model by the case's own cost curves, to show the size of what that model leaves out. */
public final class OwnPrices implements Consumer<PeriodResult> {
    /** A unit that gives less than this is off. */
    private static final double IDLE = 1e-7;

    private final Grid full;
    private double linear;
    private double own;

    /** Takes the costs from the case in the full model. */
    public OwnPrices(Grid full) {
        this.full = full;
    }

    @Override
    public void accept(PeriodResult result) {
        Schedule schedule = result.schedule();
        if (schedule == null) {
            return;
        }
        linear += schedule.cost();
        for (int unit = 0; unit < full.generators().size(); unit++) {
            UnitDetail detail = full.equipment().detailOf(full.generators().get(unit));
            double output = schedule.outputs().get(unit);
            own += detail.mustRun() || Math.abs(output) > IDLE ? detail.cost().at(output) : 0;
        }
    }

    /** Returns a note, if the two costs differ. */
    public Optional<String> note() {
        return Math.abs(own - linear) <= 1e-6 * Math.max(1, Math.abs(linear))
                ? Optional.empty()
                : Optional.of("what costs " + Text.money(linear) + " in the linear model costs " + Text.money(own)
                        + " at the case's own prices; --model full finds the cheapest schedule at those");
    }
}
