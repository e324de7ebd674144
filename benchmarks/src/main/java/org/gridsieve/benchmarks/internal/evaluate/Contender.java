package org.gridsieve.benchmarks.internal.evaluate;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.gridsieve.grid.Limit;
import org.gridsieve.screening.Screening;

/**
 * A way of choosing the limits of the reduced problem.
 *
 * @param name its name in the table
 * @param limits the limits that it keeps: one set for all periods, or one for each
 * @param screeningSeconds the time that choosing took: once, or on average for a period
 * @param guarantee whether it promises anything
 */
public record Contender(String name, List<Set<Limit>> limits, double screeningSeconds, boolean guarantee)
        implements Serializable {
    /** Returns a screening as a contender. */
    public static Contender of(String name, Screening screening) {
        return new Contender(name, List.of(screening.retained()), screening.totalSeconds(), true);
    }

    Set<Limit> limits(int period) {
        return limits.get(limits.size() == 1 ? 0 : period);
    }
}
