package org.gridsieve.solver.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScipOptionsTest {
    @ParameterizedTest
    @CsvSource({
        "limits/none, 1",
        "limits/gap, -1",
        "limits/gap, '0,5'",
        "limits/gap, NaN",
        "limits/nodes, 1.5",
        "lp/scaling, 7",
        "lp/pricing, z",
        "lp/pricing, steep",
        "lp/presolving, perhaps",
        "numerics/feastol, inf"
    })
    void aBadOptionIsRefusedByName(String key, String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Probe.open(key, value))
                .withMessageContaining(key + "=" + value);
    }

    @ParameterizedTest
    @CsvSource({
        "lp/iterlim, 1, OTHER_LIMIT",
        "limits/time, 0, TIME_LIMIT",
        "limits/time, inf, OPTIMAL",
        "lp/pricing, d, OPTIMAL",
        "lp/presolving, TRUE, OPTIMAL",
        "lp/initalgorithm, p, OPTIMAL"
    })
    void optionsReachAnLp(String key, String value, Termination expected) {
        try (Solver solver = Probe.open(key, value)) {
            assertThat(solver.solve(covering(60)).termination()).isEqualTo(expected);
        }
    }

    @Test
    void aLongLpCanBeStoppedAndTheSolverGoesOn() {
        Model large = covering(1200);
        // The first question comes before the solve starts.
        AtomicInteger asked = new AtomicInteger();
        SolveOptions options = SolveOptions.defaults();
        try (Solver solver = Probe.open("lp/scaling", "1")) {
            assertThat(solver.solve(large, options.withCancellation(() -> asked.incrementAndGet() > 1))
                            .termination())
                    .isEqualTo(Termination.CANCELLED);
            assertThat(solver.solve(large, options.withTimeLimit(Duration.ofMillis(1)))
                            .termination())
                    .isEqualTo(Termination.TIME_LIMIT);
            IntStream.range(3, large.rows()).forEach(row -> large.setRowBounds(row, 0, Model.INFINITY));
            assertThat(solver.solve(large).termination()).isEqualTo(Termination.OPTIMAL);
        }
    }

    private static Model covering(int size) {
        Random random = new Random(1);
        Model model = new Model();
        int[] columns = IntStream.range(0, size).toArray();
        for (int column : columns) {
            model.addColumn("x" + column, 0, Model.INFINITY, 1);
        }
        for (int row = 0; row < size; row++) {
            model.addRow(
                    "r" + row, 1, Model.INFINITY, columns, random.doubles(size).toArray(), size);
        }
        return model;
    }
}
