package org.gridsieve.internal.shared.limits;

/**
 * How far a flow goes towards a limit.
 *
 * @param limit the limit in the flow's direction
 * @param size the flow, without its sign
 * @param rating the most that the limit allows
 */
public record Loading(LimitId limit, double size, double rating) {
    /** Returns the flow as a share of the rating. */
    public double share() {
        return size / rating;
    }

    /** Returns the MW by which the limit is exceeded. */
    public double excess() {
        return size - rating;
    }
}
