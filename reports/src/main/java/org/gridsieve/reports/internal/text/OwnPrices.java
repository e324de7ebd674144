package org.gridsieve.reports.internal.text;

import java.util.Optional;
import java.util.function.Consumer;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.CaseOptions;
import org.gridsieve.cases.Omission;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Schedule;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.UnitDetail;
import org.gridsieve.internal.shared.cases.CaseLoader;
import org.gridsieve.internal.shared.text.Text;

/** Prices schedules of the linear model by the case's own cost curves, to show the size of what that model leaves out. */
public final class OwnPrices implements Consumer<PeriodResult> {
    /** A unit that gives less than this is off. */
    private static final double IDLE = 1e-7;

    private final Grid full;
    private double linear;
    private double own;

    private OwnPrices(Grid full) {
        this.full = full;
    }

    /** Reads a case again in the full model, if it was read in the linear one and has more than that. */
    public static Optional<OwnPrices> of(Case input) {
        try {
            return input.format()
                    .filter(any -> input.omissions().contains(Omission.FULL_MODEL))
                    .map(format -> new OwnPrices(CaseLoader.model(
                                    format, input.source(), input.options().withModel(CaseOptions.Model.FULL))
                            .grid()));
        } catch (InputException refused) {
            return Optional.empty();
        }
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
