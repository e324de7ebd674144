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

    /** A cost of 0 has no relative gap, so a distance this small counts as none. */
    private static final double ROUNDING = 1e-10;

    /** Returns the distance between the two, as a share of the cost. It is infinite if either is missing. */
    public double gap() {
        if (!Double.isFinite(cost - bound)) {
            return Double.POSITIVE_INFINITY;
        }
        return cost - bound <= ROUNDING ? 0 : (cost - bound) / Math.abs(cost);
    }

    /** Returns whether the cost is proved to be within a gap of the optimum. */
    public boolean isWithin(double relativeGap) {
        return gap() <= relativeGap + LEAST_GAP;
    }
}
