package org.gridsieve.milp;

import java.util.Objects;

/**
 * A column of one {@link Model}.
 *
 * @param model the model that owns the column
 * @param index its position there, from 0
 */
public record Variable(Model model, int index) {
    /** Refuses an index that the model does not have. */
    public Variable {
        Objects.checkIndex(index, model.columns());
    }

    /** Returns {@code coefficient × this}. */
    public Expression times(double coefficient) {
        return new Expression().add(coefficient, this);
    }

    @Override
    public String toString() {
        return model.columnName(index);
    }
}
