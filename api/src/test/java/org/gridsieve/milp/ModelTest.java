package org.gridsieve.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    private final Model model = new Model();
    private final Variable x = model.addVariable("x", 0, 4);
    private final Variable y = model.addVariable("", 0, 4);

    @ParameterizedTest
    @CsvSource({"NaN, 1", "0, NaN", "2, 1", "Infinity, Infinity", "-Infinity, -1e20"})
    void badBoundsChangeNothing(double lower, double upper) {
        assertThatIllegalArgumentException().isThrownBy(() -> model.addVariable("z", lower, upper));
        assertThatIllegalArgumentException().isThrownBy(() -> model.setBounds(x, lower, upper));
        assertThatIllegalArgumentException().isThrownBy(() -> model.addRange("a", lower, x.times(1), upper));
        assertUnchanged();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e15})
    void badCoefficientsChangeNothing(double value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.addAtMost("a", x.times(1).add(value, y), 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.maximize(x.times(1).add(value, y)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.maximize(x.times(1).add(value)));
        assertThatIllegalArgumentException().isThrownBy(() -> model.addColumn("z", 0, 1, value));
        assertUnchanged();
    }

    @ParameterizedTest
    @CsvSource({"0, 2, given twice", "2, 2, no column 2", "-1, 2, no column -1", "1, 3, do not hold 3"})
    void badIndicesChangeNothing(int second, int count, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.addRow("a", 0, 1, new int[] {0, second}, new double[] {1, 1}, count))
                .withMessageContaining(message);
        assertUnchanged();
    }

    @Test
    void partsOfAnotherModelAreRefused() {
        Model other = new Model();
        Variable foreign = other.addBinary("foreign");
        Constraint row = other.addAtMost("row", foreign.times(1), 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.minimize(foreign.times(1)))
                .withMessageContaining("foreign belongs to another model");
        assertThatIllegalArgumentException().isThrownBy(() -> model.setBounds(row, 0, 1));
    }

    @Test
    void termsAreSummedAndTheConstantMoves() {
        model.addRange("a", 1, x.times(2).add(1, y).add(3, x).add(-1, y).add(10), 12);
        assertThat(model.byRow(0).values()).containsExactly(5);
        assertThat(List.of(model.rowLower(0), model.rowUpper(0))).containsExactly(-9.0, 2.0);
    }

    @Test
    void integerBoundsRoundInwardOnlyWhileInteger() {
        model.setBounds(x, -0.5, 2.9999999999);
        model.setInteger(x, true);
        assertThat(List.of(model.lower(0), model.upper(0))).containsExactly(0.0, 3.0);
        model.setInteger(x, false);
        assertThat(model.lower(0)).isEqualTo(-0.5);
    }

    @Test
    void newRowsAndColumnsShareNoEntry() {
        model.addAtMost("old", x.times(1), 1);
        model.addAtMost("new", y.times(2), 1);
        model.addColumn("z", 0, 1, 0, new int[] {1, 0}, new double[] {3, 4}, 2);
        assertThat(model.byColumn(2, 1).values()).containsExactly(4);
        assertThat(model.byRow(1).values()).containsExactly(2, 3);
        assertThat(model.byRow(1).indices()).containsExactly(1, 2);
    }

    private void assertUnchanged() {
        assertThat(List.of(model.columns(), model.rows(), model.entries())).containsExactly(2, 0, 0);
        assertThat(List.of(model.lower(0), model.upper(0), model.objective(0))).containsExactly(0.0, 4.0, 0.0);
        assertThat(model.sense()).isEqualTo(Sense.MINIMIZE);
    }
}
