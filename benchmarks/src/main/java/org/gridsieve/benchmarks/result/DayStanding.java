package org.gridsieve.benchmarks.result;

import org.gridsieve.scheduling.result.Bracket;

/**
 * One backend's row in a comparison on a day.
 *
 * @param solver its name
 * @param version its version, or empty if it is unavailable
 * @param ending how its runs ended
 * @param timings their times
 * @param bracket the cost and the bound of its last run
 * @param costs whether that fits what the backends before it found
 * @param note what went wrong, or empty
 */
public record DayStanding(
        String solver,
        String version,
        Standing.Ending ending,
        Timings timings,
        Bracket bracket,
        Standing.Agreement costs,
        String note) {}
