package org.gridsieve.internal.shared.step;

import java.io.Serializable;
import java.util.List;
import org.gridsieve.screening.Proof;

/**
 * Why the limits that one step does not retain cannot be reached. With its ranges, interval arithmetic settles all but
 * the limits that have a proof of their own.
 *
 * @param rangePrices four numbers for each line: the prices on the balance and the budget that bound its intact flow
 *     forward, and the same backward
 * @param tighterRanges bounds on a line's intact flow less its overflow, which serve only that line's own limits
 * @param proofs one certificate for each of the other removed limits
 */
public record StepProofs(double[] rangePrices, List<Proof> tighterRanges, List<Proof> proofs) implements Serializable {
    /** The count of numbers for each line. */
    public static final int PER_LINE = 4;

    /** Returns the position of the first of a limit's two prices. */
    public static int position(int line, int sign) {
        return PER_LINE * line + (sign > 0 ? 0 : 2);
    }
}
