package org.gridsieve.benchmarks.result;

import java.util.Map;
import org.gridsieve.solver.Usage;

/**
 * How one solver fared on all instances. A run that did not solve its instance counts at the time limit.
 *
 * @param solver its name, with any options
 * @param version its version, or empty if that is not known
 * @param options all native options that it ran with
 * @param ending the worst way in which a run ended
 * @param screening for each repeat, the seconds of screening summed over the cases
 * @param solving for each repeat, all other seconds summed over the instances
 * @param usage the solver's work in the last repeat
 * @param retained how many limits it retained, or NaN if it finished no screening
 * @param undecided how many limits and periods it left undecided
 * @param verdicts whether its verdicts are those of the first solver that has any
 * @param costs whether its answers stood up to those of all solvers
 * @param note what went wrong first, or empty
 */
public record SolverSummary(
        String solver,
        String version,
        Map<String, String> options,
        Ending ending,
        Timings screening,
        Timings solving,
        Usage usage,
        double retained,
        double undecided,
        Agreement verdicts,
        Agreement costs,
        String note) {
    /** How a solver's runs ended, from the best to the worst. */
    public enum Ending {
        /** All solved their instances. */
        OK,
        /** The time ran out. */
        TIME_LIMIT,
        /** It broke down or gave up. */
        FAILED,
        /** It gave a false answer. */
        WRONG,
        /** It is not installed, and so did not run. */
        UNAVAILABLE
    }

    /** Whether a solver agrees with the others. */
    public enum Agreement {
        /** It does, on every instance. */
        YES,
        /** It is contradicted. */
        NO,
        /** It left some instance unsolved. */
        UNKNOWN
    }
}
