package org.gridsieve.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.gridsieve.milp.Expression;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighsSettingsTest {
    private final Settings settings = Settings.fromEnvironment();

    @Test
    void missingLibraryNamesTheSetting() {
        assertThatThrownBy(() -> new HighsProvider().version(settings.with("highs.library", "absent.so")))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("absent.so", "no such file", "highs.library");
    }

    @ParameterizedTest
    @CsvSource({"no_such_option, 1", "threads, many", "mip_rel_gap, -1"})
    void badOptionIsRefused(String key, String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(key, value))
                .withMessageContaining(key + "=" + value);
    }

    @Test
    void nativeLimitIsAnotherLimit() {
        try (Solver solver = open("simplex_iteration_limit", "0")) {
            assertThat(solver.solve(model()).termination()).isEqualTo(Termination.OTHER_LIMIT);
        }
    }

    @Test
    void instancesWithDifferentThreadCountsShareAThread() {
        try (Solver one = open("threads", "1");
                Solver two = open("threads", "2")) {
            assertThat(Stream.of(one, two, one)
                            .map(solver -> solver.solve(model()).objective()))
                    .containsExactly(3.0, 3.0, 3.0);
        }
    }

    private Solver open(String key, String value) {
        return new SolverFactory(new HighsProvider(), settings.withNativeOption("highs", key, value)).open();
    }

    private static Model model() {
        Model model = new Model();
        Expression sum = Expression.sum(model.addVariable("x", 0, 9), model.addVariable("y", 0, 9));
        model.addAtLeast("a", sum, 3);
        model.minimize(sum);
        return model;
    }
}
