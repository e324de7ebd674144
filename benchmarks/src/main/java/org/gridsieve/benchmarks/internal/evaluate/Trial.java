package org.gridsieve.benchmarks.internal.evaluate;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.limits.SharedGrid;
import org.gridsieve.internal.shared.physics.DemandLayout;
import org.gridsieve.internal.shared.trials.ReducedProblem;
import org.gridsieve.run.Shared;
import org.gridsieve.run.Task;
import org.jspecify.annotations.Nullable;

/**
 * One period under one contender.
 *
 * @param cost the cost after step 4: infinity if the period is then infeasible, NaN if the solver gave no answer
 * @param scheduled whether step 3 found a schedule
 * @param overloaded whether that schedule exceeds a limit that was not kept
 * @param limits how many limits the model had
 * @param seconds the time of step 3
 * @param stopped whether step 3 ended early
 */
record Trial(double cost, boolean scheduled, boolean overloaded, int limits, double seconds, boolean stopped)
        implements Serializable {
    /** The trials of one task. */
    record Block(List<Trial> trials) implements Serializable {}

    /** Step 3 solves under the kept limits, or under all if those are null. Step 4 fixes the commitments and solves under all. */
    static Task<Block> task(
            Shared<SharedGrid> grid, Demands periods, @Nullable Set<Limit> kept, CommitmentOptions options) {
        return solver -> {
            ReducedProblem problem = new ReducedProblem(grid.get().limits(), kept, periods, options, solver);
            Trial[] trials = new Trial[periods.size()];
            for (int t : DemandLayout.byTotal(periods)) {
                Period period = periods.periods().get(t);
                long begun = System.nanoTime();
                ReducedProblem.Solution solution = problem.solve(period);
                double seconds = (System.nanoTime() - begun) / 1e9;
                double[] outputs = solution.outputs();
                double cost = solution.infeasible()
                        ? Double.POSITIVE_INFINITY
                        : outputs == null || solution.stopped() ? Double.NaN : problem.trueCost(period, outputs);
                boolean overloaded = kept != null
                        && outputs != null
                        && !problem.overloads(period, outputs).isEmpty();
                trials[t] =
                        new Trial(cost, outputs != null, overloaded, solution.limits(), seconds, solution.stopped());
            }
            return new Block(List.of(trials));
        };
    }
}
