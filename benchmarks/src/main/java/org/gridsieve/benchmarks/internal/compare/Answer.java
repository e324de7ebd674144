package org.gridsieve.benchmarks.internal.compare;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.gridsieve.benchmarks.result.Run;
import org.gridsieve.grid.Limit;
import org.gridsieve.scheduling.result.Bracket;
import org.jspecify.annotations.Nullable;

/**
 * What a solver made of a workload. Values are those of a minimisation.
 *
 * @param status before it is held against other solvers' answers
 * @param brackets for each problem in the workload, the value of a point that passed the check, and the bound that the solver claims.
 *     The bound of a problem that it calls infeasible is infinity
 * @param note why it is not solved, or empty
 * @param screening what a case's screening found, or null
 */
public record Answer(
        Run.Status status,
        List<Bracket> brackets,
        String note,
        @Nullable Screened screening) implements Serializable {
    /**
     * A screening and what was left open with it.
     *
     * @param seconds its time
     * @param retained the limits that it retained
     * @param undecided how many limits and periods were not decided
     */
    public record Screened(double seconds, Set<Limit> retained, int undecided) implements Serializable {}

    static Answer of(Run.Status status, String note) {
        return new Answer(status, List.of(), note, null);
    }

    static Answer of(Run.Status status, double objective, double bound, String note) {
        return new Answer(status, List.of(new Bracket(objective, bound)), note, null);
    }

    Answer as(Run.Status other, String why) {
        return new Answer(other, brackets, why, screening);
    }
}
