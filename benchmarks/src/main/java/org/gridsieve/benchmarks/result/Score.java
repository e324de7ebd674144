package org.gridsieve.benchmarks.result;

import java.io.Serializable;

/**
 * One row of an evaluation. A number that was not measured is NaN.
 *
 * @param method the contender or strategy
 * @param retainedPercent the mean share of all limits that its model had
 * @param infeasible the periods that can be served, but not with its commitments
 * @param hiddenInfeasible the periods that cannot be served, but have a schedule in its model
 * @param suboptimal the periods in which its commitments cost more than the optimum, by more than the gap
 * @param overloaded the periods that can be served, and in which its own outputs exceed a limit
 * @param costErrorPercent the mean excess of its commitments' cost over the optimum, in the periods that it served
 * @param screeningSeconds the time to choose the limits
 * @param solveSeconds the mean time to solve a timed period
 * @param burdenPercent that time as a share of the full model's
 * @param periods how many periods the mistakes were counted on: those with a known optimum and a known outcome
 * @param timedPeriods how many periods were timed
 * @param timeouts how many of those stopped at the time limit, which makes the time a lower bound
 * @param guarantee what the method promises
 */
public record Score(
        String method,
        double retainedPercent,
        int infeasible,
        int hiddenInfeasible,
        int suboptimal,
        int overloaded,
        double costErrorPercent,
        double screeningSeconds,
        double solveSeconds,
        double burdenPercent,
        int periods,
        int timedPeriods,
        int timeouts,
        Guarantee guarantee)
        implements Serializable {
    /** What a method promises. */
    public enum Guarantee {
        /** The optimum, for any demand. */
        EXACT,
        /** The optimum, for demands in the screening's set and within its budget. */
        IN_SET,
        /** Nothing. */
        NONE
    }
}
