package org.gridsieve.solver.scip;

import org.gridsieve.milp.ModelView;
import org.gridsieve.milp.SparseMatrix;

/** Checks the LP solver's answers in the model's own units. SCIP does the like, but its LP interface does not. */
final class LpAudit {
    /** The solver keeps its tolerances in a scaled model, so they are loosened by this factor here. */
    private static final double ALLOWANCE = 10;

    /** A sum that is this small beside its terms is rounding noise. */
    private static final double NOISE = 1e-9;

    private final ModelView model;
    private final double primalTolerance;
    private final double dualTolerance;

    LpAudit(ModelView model, LpOptions options) {
        this.model = model;
        this.primalTolerance = ALLOWANCE * options.primalTolerance();
        this.dualTolerance = ALLOWANCE * options.dualTolerance();
    }

    /** Returns whether all values keep their bounds, and none could move in a direction that improves the objective. */
    boolean isOptimal(double[] point, double[] reducedCosts, double[] activities, double[] duals) {
        double costScale = 1;
        for (int j = 0; j < point.length; j++) {
            costScale = Math.max(costScale, Math.abs(model.objective(j)));
        }
        double factor = Scip.sense(model.sense()) / costScale;
        for (int j = 0; j < point.length; j++) {
            if (!isComplementary(point[j], model.lower(j), model.upper(j), factor * reducedCosts[j])) {
                return false;
            }
        }
        for (int i = 0; i < duals.length; i++) {
            if (!isComplementary(activities[i], model.rowLower(i), model.rowUpper(i), factor * duals[i])) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the rows, summed with these Farkas multipliers, demand more than the columns' bounds allow. */
    boolean provesInfeasible(double[] multipliers) {
        SparseMatrix rows = model.byRow(0);
        double[] sum = new double[model.columns()];
        double[] size = new double[model.columns()];
        double shortfall = 0;
        for (int i = 0; i < multipliers.length; i++) {
            double side = multipliers[i] > 0 ? model.rowLower(i) : model.rowUpper(i);
            if (multipliers[i] != 0 && Double.isFinite(side)) {
                shortfall += multipliers[i] * side;
                for (int k = rows.starts()[i]; k < rows.starts()[i + 1]; k++) {
                    double term = multipliers[i] * rows.values()[k];
                    sum[rows.indices()[k]] += term;
                    size[rows.indices()[k]] += Math.abs(term);
                }
            }
        }
        for (int j = 0; j < sum.length; j++) {
            if (Math.abs(sum[j]) > NOISE * size[j]) {
                shortfall -= sum[j] * (sum[j] > 0 ? model.upper(j) : model.lower(j));
            }
        }
        return shortfall > 0;
    }

    private boolean isComplementary(double value, double lower, double upper, double price) {
        double slack = primalTolerance * Math.max(1, Math.abs(value));
        return Math.abs(value) < Scip.INFINITY
                && value >= lower - slack
                && value <= upper + slack
                && (price <= dualTolerance || value <= lower + slack)
                && (price >= -dualTolerance || value >= upper - slack);
    }
}
