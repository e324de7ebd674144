package org.gridsieve.solver;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Immutable options of one solve, which mean the same on every backend. Nothing carries over to the next solve. A
 * backend without the matching {@link Capability} ignores an option.
 */
public final class SolveOptions {
    private static final SolveOptions DEFAULTS = new SolveOptions();

    // Set only on a fresh copy, before it is returned.
    private @Nullable Duration timeLimit;
    private double gap = 1e-4;
    private double @Nullable [] start;
    private boolean favourBound;
    private BooleanSupplier cancellation = () -> false;

    private SolveOptions() {}

    /** Returns no time limit, a gap of 1e-4 and no start. */
    public static SolveOptions defaults() {
        return DEFAULTS;
    }

    /** Limits the wall-clock time of the solve. With zero or less, it stops before it begins. */
    public SolveOptions withTimeLimit(Duration limit) {
        return edit(copy -> copy.timeLimit = Objects.requireNonNull(limit));
    }

    /** Sets the relative distance between point and bound at which a model with integers counts as solved. */
    public SolveOptions withGap(double relativeGap) {
        if (!(relativeGap >= 0 && Double.isFinite(relativeGap))) {
            throw new IllegalArgumentException("the gap must be zero or more, not " + relativeGap);
        }
        return edit(copy -> copy.gap = relativeGap);
    }

    /** Offers a value for each column as the first incumbent. An infeasible start does no harm. */
    public SolveOptions withStart(double... values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a start must hold finite numbers");
        }
        return edit(copy -> copy.start = values.clone());
    }

    /** Hints that a good point is at hand, so effort is better spent on the bound than on heuristics. */
    public SolveOptions withFavourBound(boolean favour) {
        return edit(copy -> copy.favourBound = favour);
    }

    /** Stops the solve once the condition holds. It is polled often and from any thread. */
    public SolveOptions withCancellation(BooleanSupplier condition) {
        return edit(copy -> copy.cancellation = Objects.requireNonNull(condition));
    }

    /** Returns the time limit, if there is one. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Returns the relative gap. */
    public double gap() {
        return gap;
    }

    /** Returns a copy of the start, if there is one. */
    public Optional<double[]> start() {
        return Optional.ofNullable(start).map(double[]::clone);
    }

    /** Returns whether the bound deserves the effort. */
    public boolean favourBound() {
        return favourBound;
    }

    /** Returns whether the solve should stop now. */
    public boolean isCancelled() {
        return cancellation.getAsBoolean();
    }

    private SolveOptions edit(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.timeLimit = timeLimit;
        copy.gap = gap;
        copy.start = start;
        copy.favourBound = favourBound;
        copy.cancellation = cancellation;
        change.accept(copy);
        return copy;
    }
}
