package org.gridsieve.internal.commitment;

import java.util.Arrays;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.SparseMatrix;
import org.gridsieve.solver.Result;

/**
 * The Lagrangian bound on a linear program that minimises. It holds whatever duals a solver gave, so no solver's word is
 * needed for it.
 *
 * @param value a cost that no point of the program beats
 * @param reducedCosts each column's cost less its entries weighted by the duals
 */
record DualBound(double value, double[] reducedCosts) {
    /** A reduced cost up to this size on a column with no bound is the solver's tolerance. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Computes the bound from a result with duals, given the model's rows. */
    static DualBound of(Model model, SparseMatrix rows, Result result) {
        double[] reduced = new double[model.columns()];
        Arrays.setAll(reduced, model::objective);
        double value = model.objectiveConstant();
        double magnitude = 0;
        for (int row = 0; row < model.rows(); row++) {
            double dual = result.dual(row);
            double side = dual > 0 ? model.rowLower(row) : model.rowUpper(row);
            if (dual != 0 && Double.isFinite(side)) {
                value += dual * side;
                magnitude += Math.abs(dual * side);
                for (int k = rows.starts()[row]; k < rows.starts()[row + 1]; k++) {
                    reduced[rows.indices()[k]] -= dual * rows.values()[k];
                }
            }
        }
        for (int column = 0; column < reduced.length; column++) {
            double bound = reduced[column] > 0 ? model.lower(column) : model.upper(column);
            if (Double.isFinite(bound) || !(Math.abs(reduced[column]) <= NEGLIGIBLE)) {
                value += reduced[column] * bound;
                magnitude += Math.abs(reduced[column] * bound);
            }
        }
        value -= 1e-14 * magnitude;
        return new DualBound(Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY, reduced);
    }
}
