package org.gridsieve.scheduling;

import com.google.common.collect.ImmutableSet;
import java.io.Serializable;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.gridsieve.grid.Limit;
import org.jspecify.annotations.Nullable;

/** Immutable options for scheduling a day. */
public final class ScheduleOptions implements Serializable {
    private static final long serialVersionUID = 1;

    private final DayStrategy strategy;
    private final double gap;
    private final @Nullable Duration timeLimit;
    private final int threads;
    private final @Nullable ImmutableSet<Limit> retained;

    private ScheduleOptions(
            DayStrategy strategy,
            double gap,
            @Nullable Duration timeLimit,
            int threads,
            @Nullable ImmutableSet<Limit> retained) {
        this.retained = retained;
        this.strategy = strategy;
        this.gap = gap;
        this.timeLimit = timeLimit;
        this.threads = threads;
    }

    /** Returns {@link DayStrategy#AUTO}, a gap of 0.1% and no time limit. */
    public static ScheduleOptions defaults() {
        return new ScheduleOptions(DayStrategy.AUTO, 1e-3, null, 0, null);
    }

    /** Chooses how the day is searched. */
    public ScheduleOptions withStrategy(DayStrategy chosen) {
        return new ScheduleOptions(Objects.requireNonNull(chosen), gap, timeLimit, threads, retained);
    }

    /** Sets how far above the bound an optimal schedule may cost, as a share of its cost. */
    public ScheduleOptions withGap(double relativeGap) {
        if (!(relativeGap >= 0 && relativeGap < 1)) {
            throw new IllegalArgumentException(
                    "the gap must be from 0 to below 1, such as 0.001 for 0.1%, not " + relativeGap);
        }
        return new ScheduleOptions(strategy, relativeGap, timeLimit, threads, retained);
    }

    /** Limits the wall-clock time, to within a few seconds. The result then holds the best schedule so far. */
    public ScheduleOptions withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit must not be negative");
        }
        return new ScheduleOptions(strategy, gap, limit, threads, retained);
    }

    /** Limits the threads, which are otherwise as many as the setting {@code threads} says, or as there are cores. */
    public ScheduleOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("there must be at least 1 thread, not " + count);
        }
        return new ScheduleOptions(strategy, gap, timeLimit, count, retained);
    }

    /** Gives the limits that a screening retained. The search looks at those first, and the result is exact whichever they are. */
    public ScheduleOptions withRetained(Collection<Limit> limits) {
        return new ScheduleOptions(strategy, gap, timeLimit, threads, ImmutableSet.copyOf(limits));
    }

    /** Returns the limits that a screening retained, if there is one. */
    public Optional<Set<Limit>> retained() {
        return Optional.ofNullable(retained);
    }

    /** Returns how the day is searched. */
    public DayStrategy strategy() {
        return strategy;
    }

    /** Returns the relative gap. */
    public double gap() {
        return gap;
    }

    /** Returns the time limit, if there is one. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Returns the number of threads, if it is set here. */
    public OptionalInt threads() {
        return threads == 0 ? OptionalInt.empty() : OptionalInt.of(threads);
    }
}
