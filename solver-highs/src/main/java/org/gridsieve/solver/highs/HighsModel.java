package org.gridsieve.solver.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.gridsieve.milp.ModelView;
import org.gridsieve.milp.Sense;
import org.gridsieve.milp.SparseMatrix;
import org.gridsieve.solver.Changes;
import org.gridsieve.solver.SolverException;

/** Copies a model, or its changes, into a HiGHS instance. */
final class HighsModel {
    private final Pointer highs;
    private final ModelView model;

    HighsModel(Pointer highs, ModelView model) {
        this.highs = highs;
        this.model = model;
    }

    void load() {
        check(Highs.Highs_clearModel(highs));
        extend(0, 0);
        setSenseAndConstant();
        if (model.hasIntegers()) {
            setIntegrality();
        }
    }

    void update(Changes changes) {
        extend(changes.oldColumns(), changes.oldRows());
        int[] columns = changes.columnBounds();
        if (columns.length > 0) {
            check(Highs.Highs_changeColsBoundsBySet(
                    highs, columns.length, columns, at(columns, model::lower), at(columns, model::upper)));
        }
        int[] rows = changes.rowBounds();
        if (rows.length > 0) {
            check(Highs.Highs_changeRowsBoundsBySet(
                    highs, rows.length, rows, at(rows, model::rowLower), at(rows, model::rowUpper)));
        }
        int count = model.columns();
        if (changes.objective()) {
            check(Highs.Highs_changeColsCostByRange(highs, 0, count - 1, over(0, count, model::objective)));
            setSenseAndConstant();
        }
        if (changes.integrality().length > 0 || (model.hasIntegers() && count > changes.oldColumns())) {
            setIntegrality();
        }
    }

    private void extend(int oldColumns, int oldRows) {
        int columns = model.columns();
        if (columns > oldColumns) {
            SparseMatrix added = model.byColumn(oldColumns, oldRows);
            check(Highs.Highs_addCols(
                    highs,
                    added.size(),
                    over(oldColumns, columns, model::objective),
                    over(oldColumns, columns, model::lower),
                    over(oldColumns, columns, model::upper),
                    added.values().length,
                    added.starts(),
                    added.indices(),
                    added.values()));
        }
        int rows = model.rows();
        if (rows > oldRows) {
            SparseMatrix added = model.byRow(oldRows);
            check(Highs.Highs_addRows(
                    highs,
                    added.size(),
                    over(oldRows, rows, model::rowLower),
                    over(oldRows, rows, model::rowUpper),
                    added.values().length,
                    added.starts(),
                    added.indices(),
                    added.values()));
        }
    }

    private void setSenseAndConstant() {
        check(Highs.Highs_changeObjectiveSense(highs, model.sense() == Sense.MAXIMIZE ? -1 : 1));
        check(Highs.Highs_changeObjectiveOffset(highs, model.objectiveConstant()));
    }

    private void setIntegrality() {
        if (!model.hasIntegers()) {
            check(Highs.Highs_clearIntegrality(highs));
            return;
        }
        int[] types = new int[model.columns()];
        Arrays.setAll(types, j -> model.isInteger(j) ? 1 : 0);
        check(Highs.Highs_changeColsIntegralityByRange(highs, 0, types.length - 1, types));
    }

    private static double[] over(int from, int to, IntToDoubleFunction value) {
        double[] values = new double[to - from];
        Arrays.setAll(values, k -> value.applyAsDouble(from + k));
        return values;
    }

    private static double[] at(int[] indices, IntToDoubleFunction value) {
        return over(0, indices.length, k -> value.applyAsDouble(indices[k]));
    }

    private static void check(int status) {
        if (status == Highs.ERROR) {
            throw new SolverException(
                    "highs refused the model; run with the native option output_flag=true to see why");
        }
    }
}
