package org.gridsieve.benchmarks.internal.evaluate;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.Strategy;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.network.DemandLayout;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SharedGrid;
import org.gridsieve.internal.uc.Answer;
import org.gridsieve.internal.uc.Attempt;
import org.gridsieve.internal.uc.PeriodSolver;
import org.gridsieve.run.Shared;
import org.gridsieve.run.Task;

/**
 * One period under one contender.
 *
 * @param cost the cost after step 4: infinity if the period is then infeasible, NaN if the solver gave no answer
 * @param scheduled whether step 3 found a schedule
 * @param limits how many limits the model had
 * @param seconds the time of step 3
 * @param stopped whether step 3 ended early
 */
record Trial(double cost, boolean scheduled, int limits, double seconds, boolean stopped) implements Serializable {
    /** The trials of one task. */
    record Block(List<Trial> trials) implements Serializable {}

    /** Step 3 solves under the kept limits with no repair. Step 4 fixes the commitments and solves under all. */
    static Task<Block> task(Shared<SharedGrid> grid, Demands periods, BitSet kept, CommitmentOptions options) {
        return solver -> {
            Network network = grid.get().network();
            PeriodSolver reduced = new PeriodSolver(network, periods, options, kept, solver);
            PeriodSolver full = new PeriodSolver(
                    network, periods, CommitmentOptions.defaults(), LimitNumbers.all(network.grid()), solver);
            Trial[] trials = new Trial[periods.size()];
            for (int t : DemandLayout.byTotal(periods)) {
                Period period = periods.periods().get(t);
                long begun = System.nanoTime();
                Attempt attempt = reduced.begin(period);
                Answer answer = reduced.search(attempt);
                double seconds = (System.nanoTime() - begun) / 1e9;
                int limits = options.strategy() == Strategy.FULL ? kept.cardinality() : attempt.limitsUsed();
                trials[t] = new Trial(
                        settle(full, period, answer),
                        answer.outputs() != null,
                        limits,
                        seconds,
                        !answer.stop().isEmpty());
            }
            return new Block(List.of(trials));
        };
    }

    private static double settle(PeriodSolver full, Period period, Answer reduced) {
        Attempt attempt = full.begin(period);
        double[] outputs = reduced.stop().isEmpty() ? reduced.outputs() : null;
        // Outputs that keep every limit are already the best for their commitments, to within the gap.
        Answer answer = outputs == null || attempt.passes(outputs) ? reduced : attempt.redispatch(outputs);
        double[] settled = answer.outputs();
        if (answer.isInfeasible()) {
            return Double.POSITIVE_INFINITY;
        }
        return settled == null || !answer.stop().isEmpty() ? Double.NaN : full.costOf(settled);
    }
}
