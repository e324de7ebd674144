package org.gridsieve.screening;

import java.io.Serializable;

/**
 * A range of total demand, and the most that serving it may cost: {@code intercept + slope × total}.
 *
 * @param from the lowest total; may be minus infinity
 * @param to the highest total; may be infinity
 * @param intercept infinity if the range has no budget
 * @param slope per MWh
 */
public record Segment(double from, double to, double intercept, double slope) implements Serializable {
    /** Every total, at any cost. */
    public static final Segment UNBOUNDED =
            new Segment(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

    /** Refuses an empty range and numbers that are not. */
    public Segment {
        if (!(from <= to && intercept > Double.NEGATIVE_INFINITY && Double.isFinite(slope))) {
            throw new IllegalArgumentException("a segment needs a range and a budget line");
        }
    }

    /** Returns whether the cost is bounded. */
    public boolean hasBudget() {
        return Double.isFinite(intercept);
    }

    /** Returns whether the range holds a total. */
    public boolean contains(double total) {
        return from <= total && total <= to;
    }

    /** Returns the budget line's value at a total. */
    public double budgetAt(double total) {
        return intercept + slope * total;
    }

    /** Returns the same range at any cost. */
    public Segment withoutBudget() {
        return new Segment(from, to, Double.POSITIVE_INFINITY, 0);
    }
}
