package org.gridsieve.internal.uc;

import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.solver.Solver;

/** Finds out whether a period needs a limit that a reduced model lacks. */
public final class ReducedCheck {
    private static final CommitmentOptions OPTIONS =
            CommitmentOptions.defaults().withTimeLimit(Duration.ofSeconds(30));

    private ReducedCheck() {}

    /**
     * Solves one period under the kept limits alone.
     *
     * @return the MW by which its optimum exceeds each other limit, worst first; nothing if no optimum was found in time
     */
    public static Optional<Map<Limit, Double>> overloads(
            Grid grid, Demands single, Collection<Limit> kept, Solver solver) {
        Network network = Network.of(grid);
        PeriodSolver reduced = new PeriodSolver(network, single, OPTIONS, LimitNumbers.of(grid, kept), solver);
        Attempt attempt = reduced.begin(single.periods().get(0));
        Answer answer = reduced.search(attempt);
        double[] outputs = answer.outputs();
        if (outputs == null || !answer.stop().isEmpty()) {
            return answer.isInfeasible() ? Optional.of(Map.of()) : Optional.empty();
        }
        return Optional.of(Diagnosis.overloads(attempt, outputs));
    }
}
