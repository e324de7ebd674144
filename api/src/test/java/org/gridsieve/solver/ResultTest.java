package org.gridsieve.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultTest {
    private final Model model = new Model();
    private final Variable x = model.addVariable("x", 0, 4);

    @Test
    void objectiveIsComputedOnceFromThePoint() {
        model.maximize(x.times(3).add(1));
        Result result = new Result(model, full(Termination.OPTIMAL));
        model.setObjective(0, 100);
        result.values()[0] = 9;
        assertThat(List.of(result.objective(), result.bound(), result.value(x))).containsExactly(7.0, 7.0, 2.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"INFEASIBLE", "UNBOUNDED", "INFEASIBLE_OR_UNBOUNDED"})
    void withoutAnOptimumNothingCanBeRead(Termination termination) {
        Result result = new Result(model, full(termination));
        assertThatIllegalStateException().isThrownBy(result::objective).withMessageContaining(termination.name());
        assertThatIllegalStateException().isThrownBy(result::bound);
        assertThatIllegalStateException().isThrownBy(() -> result.reducedCost(x));
    }

    @Test
    void optimumWithoutAValidPointIsAFailure() {
        for (double[] point : new double[][] {{}, {Double.NaN}, {1, 2}}) {
            assertThat(new Result(model, full(Termination.OPTIMAL).point(point)).termination())
                    .isEqualTo(Termination.FAILED);
        }
    }

    @Test
    void earlyStopOfALinearProgramProvesNothing() {
        Result result = new Result(model, full(Termination.TIME_LIMIT));
        assertThat(List.of(result.hasPoint(), result.hasDuals(), result.hasBound()))
                .containsExactly(true, false, false);
    }

    @Test
    void integersHaveABoundAndNoDuals() {
        model.setInteger(x, true);
        Result result = new Result(model, full(Termination.OPTIMAL));
        assertThat(result.bound()).isEqualTo(-5);
        assertThat(result.hasDuals()).isFalse();
    }

    @Test
    void variableOfAnotherModelIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Result(model, full(Termination.OPTIMAL)).value(new Model().addBinary("z")));
    }

    private static Outcome full(Termination termination) {
        return new Outcome(termination, "")
                .point(new double[] {2})
                .duals(new double[0], new double[1])
                .bound(-5);
    }
}
