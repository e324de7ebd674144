package org.gridsieve.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.Solvers;
import org.junit.jupiter.api.Test;

class TinyEntriesTest {
    /** The last row holds b, c and d at 0, so the first one needs a = 100. */
    @Test
    void anOptimumThatHoldsOnlyInTheScaledModelIsSoughtAgain() {
        Model model = new Model();
        Variable a = model.addVariable("a", 0, 100);
        Variable b = model.addVariable("b", 0, 100);
        Variable c = model.addVariable("c", 0, 100);
        Variable d = model.addVariable("d", 0, 1);
        model.addAtLeast("", a.times(0.5).add(1e-4, b).add(-1e-8, c).add(100, d), 50);
        model.addAtLeast("", a.times(0.5).add(-1, b).add(-1e-8, c).add(1, d), 1);
        model.addAtLeast("", b.times(-1e-8).add(-100, c).add(-1, d), 0);
        model.minimize(a.times(10));

        try (Solver solver = Solvers.load().named("highs").open()) {
            Result result = solver.solve(model);

            assertThat(result.isOptimal()).as(result.toString()).isTrue();
            assertThat(result.objective()).isCloseTo(1000, within(0.1));
        }
    }
}
