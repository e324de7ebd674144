package org.gridsieve.scheduling.result;

import java.io.Serializable;
import org.gridsieve.grid.Limit;

/**
 * The limit of a line that a schedule reaches, or exceeds most, in one step.
 *
 * @param limit the line, the direction and perhaps the contingency
 * @param step counted from 0
 * @param flow the flow in that direction
 * @param rating the most that it may be
 */
public record ReachedLimit(Limit limit, int step, double flow, double rating) implements Serializable {
    /** Less than this is the rounding of solvers and of files. */
    private static final double NOISE = 1e-5;

    /** Returns the MW by which the limit is exceeded, or 0. */
    public double overflow() {
        return flow - rating > NOISE ? flow - rating : 0;
    }
}
