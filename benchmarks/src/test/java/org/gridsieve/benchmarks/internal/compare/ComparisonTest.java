package org.gridsieve.benchmarks.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.gridsieve.benchmarks.result.Standing;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.grid.FiveNodeExample;
import org.gridsieve.run.Progress;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.solver.Outcome;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Termination;
import org.gridsieve.testing.Backends;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static Comparison comparison(Duration timeLimit) {
        return new Comparison(
                new Comparison.Workload(
                        FiveNodeExample.grid(),
                        FiveNodeExample.history(),
                        ScreeningOptions.defaults(),
                        FiveNodeExample.periods(),
                        CommitmentOptions.defaults(),
                        2,
                        2,
                        timeLimit),
                Progress.SILENT);
    }

    @Test
    void aBackendThatBreaksDownIsARowAndTheNextStillRuns() {
        Comparison comparison = comparison(Duration.ofMinutes(1));

        Standing broken = comparison.measure(Backends.tampered("broken", (model, result) -> {
            throw new SolverException("no licence");
        }));
        Standing sound = comparison.measure(Backends.HIGHS);

        assertThat(broken.ending()).isEqualTo(Standing.Ending.FAILED);
        assertThat(broken.note()).contains("no licence");
        assertThat(sound.ending()).isEqualTo(Standing.Ending.OK);
        assertThat(sound.retained()).isEqualTo(3);
        assertThat(sound.screening().seconds()).hasSize(2);
        assertThat(sound.usage().solves()).isGreaterThan(4);
    }

    @Test
    void aBackendThatRunsOutOfTimeIsARow() {
        SolverFactory stuck = Backends.tampered("stuck", (model, result) -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            return new Outcome(Termination.CANCELLED, "");
        });

        assertThat(comparison(Duration.ofMillis(100)).measure(stuck).ending()).isEqualTo(Standing.Ending.TIME_LIMIT);
    }

    @Test
    void aBackendThatDeniesAScheduleDisagrees() {
        Comparison comparison = comparison(Duration.ofMinutes(1));
        comparison.measure(Backends.HIGHS);

        Standing honest = comparison.measure(Backends.tampered("honest", Backends::honest));
        Standing denier = comparison.measure(
                Backends.tampered("denier", (model, result) -> new Outcome(Termination.INFEASIBLE, "")));

        assertThat(List.of(honest.verdicts(), honest.costs())).containsOnly(Standing.Agreement.YES);
        assertThat(denier.costs()).isEqualTo(Standing.Agreement.NO);
        assertThat(denier.undecided()).isEqualTo(10);
    }
}
