package org.gridsieve.milp;

import java.util.Objects;

/**
 * A row of one {@link Model}.
 *
 * @param model the model that owns the row
 * @param index its position there, from 0
 */
public record Constraint(Model model, int index) {
    /** Refuses an index that the model does not have. */
    public Constraint {
        Objects.checkIndex(index, model.rows());
    }

    @Override
    public String toString() {
        return model.rowName(index);
    }
}
