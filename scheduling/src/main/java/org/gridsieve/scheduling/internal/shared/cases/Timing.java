package org.gridsieve.scheduling.internal.shared.cases;

import org.gridsieve.day.InitialState;

/**
 * How long a case's periods are.
 *
 * @param hours the length of each
 * @param costHours for how many hours each one's running cost counts
 */
public record Timing(double hours, double costHours) {

    /** Returns the fewest whole steps that last so many hours, and at least one. */
    int stepsFor(double time) {
        return (int) Math.max(1, Math.min(InitialState.LONG, Math.ceil(time / hours - 1e-9)));
    }

    /** Returns the steps that count as served after so many hours. What is left of a minimum time is rounded up once, as a whole. */
    int stepsServed(double elapsed, double minimum) {
        double owed = Math.ceil((minimum - elapsed) / hours - 1e-9);
        return owed > 0 ? (int) Math.max(0, stepsFor(minimum) - owed) : InitialState.LONG;
    }
}
