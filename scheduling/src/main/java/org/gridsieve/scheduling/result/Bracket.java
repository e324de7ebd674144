package org.gridsieve.scheduling.result;

import java.io.Serializable;

/**
 * Where the optimum is known to lie.
 *
 * @param cost that of the best schedule; infinity if there is none
 * @param bound a cost that no schedule can beat; minus infinity if none is proved
 */
public record Bracket(double cost, double bound) implements Serializable {
    /** Solvers keep their rows to about this, so no smaller gap can be proved. */
    private static final double LEAST_GAP = 1e-8;

    /** Returns the distance between the two, as a share of the cost or of 1 if that is more. It is infinite if either is missing. */
    public double gap() {
        return Double.isFinite(cost - bound)
                ? Math.max(0, cost - bound) / Math.max(1, Math.abs(cost))
                : Double.POSITIVE_INFINITY;
    }

    /** Returns whether the cost is proved to be within a gap of the optimum. */
    public boolean isWithin(double relativeGap) {
        return gap() <= relativeGap + LEAST_GAP;
    }
}
