package org.gridsieve.solver.lpsolve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridsieve.milp.ModelView;
import org.gridsieve.milp.Sense;
import org.gridsieve.milp.SparseMatrix;

/** Checks a point and its duals against the model itself, because lp_solve calls some wrong answers optimal. */
final class Audit {
    private static final double TOLERANCE = 1e-7;
    private static final double INTEGER_TOLERANCE = 1e-6;

    /** The share of a sum's terms that rounding may spoil. */
    private static final double ROUNDING = 1e-11;

    private final ModelView model;
    private final SparseMatrix rows;
    private final double[] point;
    private final double[] activities;
    private final double[] magnitudes;

    Audit(ModelView model, double[] point) {
        this.model = model;
        this.point = point;
        rows = model.byRow(0);
        activities = new double[model.rows()];
        magnitudes = new double[model.rows()];
        for (int i = 0; i < activities.length; i++) {
            for (int k = rows.starts()[i]; k < rows.starts()[i + 1]; k++) {
                double term = rows.values()[k] * point[rows.indices()[k]];
                activities[i] += term;
                magnitudes[i] += Math.abs(term);
            }
        }
    }

    /** Returns whether lp_solve moved a column to its own infinity, as it does with one that is in no row. */
    boolean isInfinite() {
        return Arrays.stream(point).anyMatch(value -> Math.abs(value) >= LpSolve.NO_BOUND);
    }

    double[] point() {
        return point;
    }

    boolean isFeasible() {
        for (int j = 0; j < point.length; j++) {
            if (!isBetween(model.lower(j), point[j], model.upper(j), 0)
                    || (model.isInteger(j) && Math.abs(point[j] - Math.rint(point[j])) > INTEGER_TOLERANCE)) {
                return false;
            }
        }
        return IntStream.range(0, activities.length)
                .allMatch(i -> isBetween(model.rowLower(i), activities[i], model.rowUpper(i), magnitudes[i]));
    }

    double objective() {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            sum += model.objective(j) * point[j];
        }
        return sum;
    }

    /** Returns the reduced costs, if the duals prove the feasible point optimal by leaving no duality gap. */
    Optional<double[]> prove(double[] duals) {
        double[] reduced = new double[point.length];
        double[] sizes = new double[point.length];
        Arrays.setAll(reduced, model::objective);
        double gap = 0;
        for (int i = 0; i < duals.length; i++) {
            gap += gap(duals[i], model.rowLower(i), activities[i], model.rowUpper(i), 0);
            for (int k = rows.starts()[i]; k < rows.starts()[i + 1]; k++) {
                double charge = duals[i] * rows.values()[k];
                reduced[rows.indices()[k]] -= charge;
                sizes[rows.indices()[k]] += Math.abs(charge);
            }
        }
        for (int j = 0; j < point.length; j++) {
            gap += gap(reduced[j], model.lower(j), point[j], model.upper(j), sizes[j]);
        }
        return gap <= TOLERANCE * (1 + Math.abs(objective())) ? Optional.of(reduced) : Optional.empty();
    }

    /** Returns what a price says could be gained by moving a value to the bound that the price points at. */
    private double gap(double price, double lower, double value, double upper, double magnitude) {
        double bound = (price > 0) == (model.sense() == Sense.MINIMIZE) ? lower : upper;
        double size = Math.abs(price);
        if (size <= ROUNDING * magnitude || (Double.isInfinite(bound) && size <= TOLERANCE)) {
            return 0;
        }
        return size * Math.abs(value - bound);
    }

    private static boolean isBetween(double lower, double value, double upper, double magnitude) {
        double slack = TOLERANCE * (1 + Math.abs(value)) + ROUNDING * magnitude;
        return value >= lower - slack && value <= upper + slack;
    }
}
