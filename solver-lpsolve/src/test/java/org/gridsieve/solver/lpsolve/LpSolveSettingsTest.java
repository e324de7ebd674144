package org.gridsieve.solver.lpsolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpSolveSettingsTest {
    private final Settings settings = Settings.fromEnvironment();

    @Test
    void missingLibrarySaysHowToInstall() {
        assertThatThrownBy(() -> new LpSolveProvider().version(settings.with("lpsolve.library", "absent.so")))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("no file absent.so", "apt-get install lp-solve", "lpsolve.library");
    }

    @ParameterizedTest
    @CsvSource({"scaling, 1.5", "epsint, NaN", "epsint, -1", "presolve, 1"})
    void badOptionIsRefused(String key, String value) {
        SolverFactory factory = Installed.lpSolve(settings.withNativeOption("lpsolve", key, value));
        assertThatIllegalArgumentException().isThrownBy(factory::open).withMessageContaining(key + "=" + value);
    }

    @Test
    void nativeOptionReachesTheSolver() {
        Model model = new Model();
        Variable a = model.addBinary("a");
        Variable b = model.addBinary("b");
        Variable c = model.addBinary("c");
        model.addAtMost("weight", a.times(6).add(5, b).add(5, c), 10);
        model.maximize(a.times(12).add(9, b).add(9, c));
        try (Solver solver = Installed.lpSolve(settings.withNativeOption("lpsolve", "break_at_first", "1"))
                .open()) {
            Result result = solver.solve(model);
            assertThat(result.termination()).isEqualTo(Termination.OTHER_LIMIT);
            assertThat(result.hasPoint()).isTrue();
            assertThat(result.hasBound()).isFalse();
        }
    }
}
