package org.gridsieve.solver.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridsieve.milp.Expression;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    @ValueSource(strings = {"true", "false"})
    void reasonForNoOptimumIsExactWithOrWithoutPresolve(String presolve) {
        Variable x = model.addVariable("x", 0, Model.INFINITY);
        model.maximize(x.times(1));
        try (Solver solver = open(Studio.DOUBLE.withNativeOption("cplex", "Preprocessing.Presolve", presolve))) {
            assertThat(solver.solve(model).termination()).isEqualTo(Termination.UNBOUNDED);
            model.addAtMost("a", x.times(1), -1);
            assertThat(solver.solve(model).termination()).isEqualTo(Termination.INFEASIBLE);
        }
    }

    @Test
    void gapHoldsThoughTheConstantCancelsMostOfTheObjective() {
        Random random = new Random(1);
        Expression weight = new Expression();
        Expression value = new Expression();
        for (int j = 0; j < 30; j++) {
            Variable item = model.addBinary("");
            int size = random.nextInt(100, 1000);
            weight.add(size, item);
            value.add(size + random.nextInt(100), item);
        }
        model.addAtMost("weight", weight, 5000);
        model.maximize(value);
        SolveOptions loose = SolveOptions.defaults().withGap(0.1);
        try (Solver solver = open(Studio.DOUBLE)) {
            double best = solver.solve(model, loose.withGap(0)).objective();
            Result plain = solver.solve(model, loose);
            assertThat(plain.bound() - plain.objective())
                    .as("the slack that the gap leaves")
                    .isGreaterThan(1);
            model.maximize(value.add(5 - best));
            Result result = solver.solve(model, loose);
            assertThat(result.termination()).isEqualTo(Termination.OPTIMAL);
            assertThat(result.objective()).isCloseTo(5, within(1e-4));
            assertThat(result.bound()).isBetween(5 - 1e-4, 5.5);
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
