package org.gridsieve.screening;

import java.io.Serializable;

/**
 * How many limits after a contingency each step of the screening left open.
 *
 * @param all two for each pair, less those of a lost line itself, of a line with no rating, and those that are waived
 * @param afterRatings once each intact flow is taken to be within its capacity
 * @param afterRanges once each is taken to be within its proved range
 * @param afterClosedForm once prices on balance and budget have been tried on the pair's own flow
 */
public record Funnel(long all, long afterRatings, long afterRanges, long afterClosedForm) implements Serializable {
    /** Returns the counts of two parts together. */
    public Funnel plus(Funnel other) {
        return new Funnel(
                all + other.all,
                afterRatings + other.afterRatings,
                afterRanges + other.afterRanges,
                afterClosedForm + other.afterClosedForm);
    }
}
