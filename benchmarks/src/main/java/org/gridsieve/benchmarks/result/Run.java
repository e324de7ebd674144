package org.gridsieve.benchmarks.result;

/**
 * One solver's work on one instance. A number that is not known is NaN.
 *
 * @param instance its name
 * @param solver the backend's name, with any options that tell it from others
 * @param repeat counted from 1
 * @param status what the checks made of its answer
 * @param seconds its wall-clock time, or the time limit unless it solved the instance
 * @param solverSeconds the time inside the solver, summed over threads
 * @param megabytes the peak resident memory of its process
 * @param objective the value of its best point that passed the check
 * @param bound the value that it claims no point beats
 * @param note why it did not solve the instance, or empty
 */
public record Run(
        String instance,
        String solver,
        int repeat,
        Status status,
        double seconds,
        double solverSeconds,
        double megabytes,
        double objective,
        double bound,
        String note) {
    /** How a run ended. */
    public enum Status {
        /** Its point passed the check, and is within the gap of a bound that no solver's point beats. */
        OPTIMAL,
        /** It says that there is no point, and no solver found one. */
        INFEASIBLE,
        /** It gave a point and a direction in which the objective improves without end, and both passed the check. */
        UNBOUNDED,
        /** It did not finish in time. */
        TIME_LIMIT,
        /** It crashed, ran out of memory or gave up. */
        FAILED,
        /** Its answer was shown to be false. */
        WRONG;

        /** Returns whether this answers the question. */
        public boolean isSolved() {
            return this == OPTIMAL || this == INFEASIBLE || this == UNBOUNDED;
        }
    }

    /** Returns the distance between the objective and the bound, as a share of the objective. */
    public double gap() {
        return objective == bound ? 0 : Math.abs((objective - bound) / objective);
    }
}
