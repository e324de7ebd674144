package org.gridsieve.benchmarks.result;

import org.gridsieve.solver.Usage;

/**
 * One backend's row in a comparison.
 *
 * @param solver its name
 * @param version its version, or empty if it is unavailable
 * @param ending how its runs ended
 * @param screening the times of the screening
 * @param solving the times of the periods
 * @param usage the solver's work in the last run
 * @param retained how many limits it retained, or NaN if it finished no screening
 * @param undecided how many of those, and of the periods, it left undecided
 * @param verdicts whether its verdicts agree with those of the first backend that has any
 * @param costs whether its costs do
 * @param note what went wrong, or empty
 */
public record Standing(
        String solver,
        String version,
        Ending ending,
        Timings screening,
        Timings solving,
        Usage usage,
        double retained,
        double undecided,
        Agreement verdicts,
        Agreement costs,
        String note) {
    /** How a backend's runs ended. */
    public enum Ending {
        /** All runs finished. */
        OK,
        /** The time ran out. */
        TIME_LIMIT,
        /** It broke down. */
        FAILED,
        /** It is not installed. */
        UNAVAILABLE
    }

    /** Whether two backends agree on all that both decided. */
    public enum Agreement {
        /** They do. */
        YES,
        /** They contradict each other. */
        NO,
        /** There is nothing to compare. */
        UNKNOWN
    }

    /** Returns whether it contradicts the first backend. */
    public boolean disagrees() {
        return verdicts == Agreement.NO || costs == Agreement.NO;
    }
}
