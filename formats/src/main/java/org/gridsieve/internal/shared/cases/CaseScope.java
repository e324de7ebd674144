package org.gridsieve.internal.shared.cases;

import org.gridsieve.cases.Case;
import org.gridsieve.cases.Remark;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Period;
import org.gridsieve.grid.Quantity;
import org.gridsieve.internal.shared.text.Words;

/** Refuses a case, with an {@link InputException}, for work that would pass over some of it or lack some of it. */
public final class CaseScope {
    private CaseScope() {}

    /** Refuses a case whose units have no costs. */
    public static void requireCosts(Case input) {
        refuse(input, Remark.Kind.NO_COSTS);
    }

    /** Refuses a case whose periods cannot be taken one by one. */
    public static void requireSinglePeriods(Case input) {
        refuseDay(input);
        refuse(input, Remark.Kind.DAY_ONLY);
    }

    /** Refuses a period with values that only a schedule would use. */
    public static void requireSingle(Period period) {
        for (Quantity quantity : Quantity.values()) {
            if (quantity.needsADay() && !period.values(quantity).isEmpty()) {
                throw new InputException("period " + period.label() + " gives a " + Words.spaced(quantity)
                        + ", which only a whole day can take");
            }
        }
    }

    /** Refuses a case that is a whole day. */
    public static void refuseDay(Case input) {
        if (input.day().isPresent()) {
            throw new InputException(
                    input.source(),
                    "a day in JSON is for schedule, screen, verify, check, export, compare and benchmark; this needs a case");
        }
    }

    /** Refuses a case that has a remark of some kind, in that remark's words. */
    static void refuse(Case input, Remark.Kind kind) {
        for (Remark remark : input.remarks()) {
            if (remark.kind() == kind) {
                throw new InputException(remark.toString());
            }
        }
    }
}
