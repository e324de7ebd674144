package org.gridsieve.solver.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.stream.IntStream;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CplexBackendTest {
    private final Model model = new Model();

    @Test
    void communityLimitIsExplainedAndHarmsNoLaterSolve() {
        IntStream.range(0, 1001).forEach(j -> model.addColumn("", 0, 1, 1));
        try (Solver solver = open(Studio.DOUBLE)) {
            assertThatThrownBy(() -> solver.solve(model))
                    .isInstanceOf(SolverException.class)
                    .hasMessageContainingAll("1016", "Community", "1001 and 0", "highs");
            Model small = new Model();
            small.addColumn("", 2, 3, 1);
            assertThat(solver.solve(small).objective()).isEqualTo(2);
        }
    }

    @Test
    void nativeOptionWinsOverTheCommonOne() {
        model.addColumn("", 0, 1, 1);
        try (Solver solver = open(Studio.DOUBLE
                .withNativeOption("cplex", "TimeLimit", "0")
                .withNativeOption("cplex", "Preprocessing.Presolve", "false"))) {
            assertThat(solver.solve(model, SolveOptions.defaults().withTimeLimit(Duration.ofHours(1)))
                            .termination())
                    .isEqualTo(Termination.TIME_LIMIT);
        }
    }

    @ParameterizedTest
    @CsvSource({"Threads, many", "MIP.Tolerances.MIPGap, 2", "Preprocessing.Presolve, maybe", "No.Such, 1"})
    void badOptionIsRefused(String key, String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(Studio.DOUBLE.withNativeOption("cplex", key, value)))
                .withMessageContaining(key + "=" + value);
    }

    @Test
    void descriptionOwnsUpToTheDouble() {
        assertThat(new CplexProvider().description()).contains("not been run against real CPLEX");
    }

    private static Solver open(Settings settings) {
        return new SolverFactory(new CplexProvider(), settings).open();
    }
}
