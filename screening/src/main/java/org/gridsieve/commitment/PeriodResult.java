package org.gridsieve.commitment;

import com.google.common.collect.ImmutableMap;
import java.io.Serializable;
import java.util.Map;
import java.util.OptionalDouble;
import org.gridsieve.grid.Limit;
import org.jspecify.annotations.Nullable;

/**
 * The unit commitment of one period.
 *
 * @param period the period's label
 * @param status what is known
 * @param schedule the best schedule, or null if the status is infeasible or unknown
 * @param repairs how many limits that the screening had removed were violated, and so put back
 * @param explanation why the status is not optimal, in words; otherwise empty
 * @param overloads if the lines make the period infeasible, by how many MW each limit is exceeded in a schedule that
 *     keeps the sum of these small
 * @param seconds the time spent on this period
 */
public record PeriodResult(
        String period,
        Status status,
        @Nullable Schedule schedule,
        int repairs,
        String explanation,
        Map<Limit, Double> overloads,
        double seconds)
        implements Serializable {
    /** Takes an immutable copy. */
    public PeriodResult {
        overloads = ImmutableMap.copyOf(overloads);
    }

    /** Returns the schedule's cost, if there is a schedule. */
    public OptionalDouble cost() {
        return schedule == null ? OptionalDouble.empty() : OptionalDouble.of(schedule.cost());
    }
}
