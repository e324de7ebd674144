package org.gridsieve.solver.lpsolve;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridsieve.milp.ModelView;
import org.gridsieve.milp.Sense;
import org.gridsieve.milp.SparseMatrix;
import org.gridsieve.solver.Changes;
import org.gridsieve.solver.SolverException;

/** A model inside lp_solve. It always minimises, and has no constant: only the point and the duals are read back. */
final class LpSolveModel implements AutoCloseable {
    private final Pointer lp;
    private final ModelView model;

    LpSolveModel(ModelView model, Consumer<Pointer> setUp) {
        this.model = model;
        Pointer created = LpSolve.make_lp(model.rows(), 0);
        if (created == null) {
            throw new SolverException("lpsolve ran out of memory");
        }
        lp = created;
        try {
            setUp.accept(lp);
            // Rows get their type while they are empty, as lp_solve stores by column and negates each >= row.
            for (int i = 0; i < model.rows(); i++) {
                setRowBounds(i);
            }
            addColumns(0, model.rows());
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Follows the changes of a linear program, and keeps the basis. */
    void update(Changes changes) {
        addColumns(changes.oldColumns(), changes.oldRows());
        SparseMatrix rows = model.byRow(changes.oldRows());
        for (int k = 0; k < rows.size(); k++) {
            int row = changes.oldRows() + k;
            int[] columns = rows.indices(k);
            Arrays.setAll(columns, at -> columns[at] + 1);
            check(LpSolve.add_constraintex(lp, columns.length, rows.values(k), columns, type(row), 0));
            setRowBounds(row);
        }
        Arrays.stream(changes.rowBounds()).forEach(this::setRowBounds);
        Arrays.stream(changes.columnBounds()).forEach(this::setBounds);
        if (changes.objective()) {
            double[] costs = new double[1 + model.columns()];
            Arrays.setAll(costs, j -> j == 0 ? 0 : sign() * model.objective(j - 1));
            check(LpSolve.set_obj_fn(lp, costs));
        }
    }

    int solve() {
        return LpSolve.solve(lp);
    }

    Optional<double[]> point() {
        double[] point = new double[model.columns()];
        return LpSolve.get_variables(lp, point) == LpSolve.FALSE ? Optional.empty() : Optional.of(point);
    }

    Optional<double[]> duals() {
        double[] all = new double[1 + model.rows() + model.columns()];
        if (LpSolve.get_dual_solution(lp, all) == LpSolve.FALSE) {
            return Optional.empty();
        }
        double[] duals = new double[model.rows()];
        Arrays.setAll(duals, i -> sign() * all[1 + i] + 0.0);
        return Optional.of(duals);
    }

    @Override
    public void close() {
        LpSolve.delete_lp(lp);
    }

    private void addColumns(int first, int rowCount) {
        if (first == model.columns()) {
            return;
        }
        SparseMatrix columns = model.byColumn(first, rowCount);
        for (int j = first; j < model.columns(); j++) {
            int start = columns.starts()[j - first];
            int count = 1 + columns.starts()[j - first + 1] - start;
            // Row 0 is the objective.
            int[] rows = new int[count];
            double[] values = new double[count];
            values[0] = sign() * model.objective(j);
            for (int k = 1; k < count; k++) {
                rows[k] = 1 + columns.indices()[start + k - 1];
                values[k] = columns.values()[start + k - 1];
            }
            check(LpSolve.add_columnex(lp, count, values, rows));
            setBounds(j);
            if (model.isInteger(j)) {
                check(LpSolve.set_int(lp, j + 1, LpSolve.TRUE));
            }
        }
    }

    private void setBounds(int column) {
        check(LpSolve.set_bounds(lp, column + 1, finite(model.lower(column)), finite(model.upper(column))));
    }

    private void setRowBounds(int row) {
        int type = type(row);
        double width = model.rowUpper(row) - model.rowLower(row);
        check(LpSolve.set_constr_type(lp, row + 1, type));
        check(LpSolve.set_rh(
                lp, row + 1, finite(type == LpSolve.AT_LEAST ? model.rowLower(row) : model.rowUpper(row))));
        if (type != LpSolve.EQUAL) {
            check(LpSolve.set_rh_range(lp, row + 1, finite(width)));
        }
    }

    /** A range is one side and a width. The smaller side is the one kept, since the other suffers rounding. */
    private int type(int row) {
        if (model.rowLower(row) == model.rowUpper(row)) {
            return LpSolve.EQUAL;
        }
        return Math.abs(model.rowLower(row)) < Math.abs(model.rowUpper(row)) ? LpSolve.AT_LEAST : LpSolve.AT_MOST;
    }

    private double sign() {
        return model.sense() == Sense.MINIMIZE ? 1 : -1;
    }

    private static double finite(double bound) {
        return Math.max(-LpSolve.NO_BOUND, Math.min(bound, LpSolve.NO_BOUND));
    }

    private static void check(byte succeeded) {
        if (succeeded == LpSolve.FALSE) {
            throw new SolverException("lpsolve refused the model; run with the native option verbose=3 to see why");
        }
    }
}
