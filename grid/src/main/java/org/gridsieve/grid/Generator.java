package org.gridsieve.grid;

import java.io.Serializable;

/**
 * A generating unit, which is either off or runs between its bounds.
 *
 * @param id its name
 * @param bus where it feeds in
 * @param cost per MWh
 * @param pmin the least output when on; may be negative or minus infinity
 * @param pmax the most output when on; may be negative or infinity
 */
public record Generator(String id, String bus, double cost, double pmin, double pmax) implements Serializable {
    /** Refuses a unit that makes no sense, with an {@link InputException}. */
    public Generator {
        if (!Double.isFinite(cost)) {
            throw new InputException("the cost of generator " + id + " must be a finite number");
        }
        if (pmin > pmax) {
            throw new InputException("pmin " + pmin + " is above pmax " + pmax + " for generator " + id);
        }
        if (!(pmin < Double.POSITIVE_INFINITY && pmax > Double.NEGATIVE_INFINITY)) {
            throw new InputException("no output lies between pmin and pmax of generator " + id);
        }
    }
}
