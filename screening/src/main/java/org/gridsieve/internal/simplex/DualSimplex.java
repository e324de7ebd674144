package org.gridsieve.internal.simplex;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridsieve.internal.shared.physics.Vectors;

/**
 * The dual simplex method with bound flipping, for a program with a few dense rows and many coordinates that each move up
 * or down from 0 within bounds. It maximises a gain, less a tiny charge on every move, so that of all optima it finds a
 * near one. Every step leaves valid multipliers with a bound that is no higher, so a caller may stop as soon as that is low
 * enough. One step can flip hundreds of columns, which is why a few dozen suffice.
 *
 * <p>The columns are the moves up, then the moves down, and then a slack for each row: {@code row · x − slack = 0}.
 */
public final class DualSimplex {
    /** A program with more rows is better left to the backend. */
    public static final int MOST_ROWS = 400;

    private static final double SMALLEST_PIVOT = 1e-9;
    private static final double FEASIBLE = 1e-8;
    private static final double STEP_GROWTH = 8;

    /** How a step ended. */
    public enum Step {
        /** The bound is lower, or at least no higher. */
        IMPROVED,
        /** Every row is met. */
        OPTIMAL,
        /** A row cannot be met, or rounding hides how. */
        STUCK
    }

    private final int coordinates;
    private final int columns;
    private final double[] charges;
    private final double[] lower;
    private final double[] upper;
    private final List<double[]> rows = new ArrayList<>();

    /** The value of each variable at its bound, and 0 for a basic one. */
    private final double[] resting;

    /** The way that each variable can move from its bound: 1, -1, or 0 for one that is basic or fixed. */
    private final double[] freedom;

    private final double[] reducedCosts;
    private final double[] pivotRow;
    private final int[] basis = new int[MOST_ROWS];
    private final double[][] inverse = new double[MOST_ROWS][];

    /** What the resting variables contribute to each row. */
    private final double[] activity = new double[MOST_ROWS];

    private final RatioTest breakpoints;

    /** A length that the next step is unlikely to exceed, which spares the ratio test nearly all of its candidates. */
    private double usualStep;

    /** Each coordinate may rise and fall by so much, at a charge for each unit that it moves. */
    public DualSimplex(double[] rise, double[] fall, double[] charges) {
        this.charges = charges;
        coordinates = rise.length;
        columns = 2 * coordinates;
        lower = new double[columns + MOST_ROWS];
        upper = Doubles.concat(rise, fall, new double[MOST_ROWS]);
        resting = new double[lower.length];
        freedom = new double[lower.length];
        reducedCosts = new double[lower.length];
        pivotRow = new double[lower.length];
        breakpoints = new RatioTest(lower.length);
    }

    /** Starts a program with no rows, whose optimum has each column at the bound that its gain favours. */
    public void start(double[] gains) {
        rows.clear();
        usualStep = Double.POSITIVE_INFINITY;
        for (int j = 0; j < columns; j++) {
            reducedCosts[j] = entry(gains, j) - charges[j < coordinates ? j : j - coordinates];
            rest(j, reducedCosts[j] > 0);
        }
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows.size();
    }

    /** Adds a row. The multipliers stay valid, with 0 on the new one. */
    public void addRow(double[] row, double least, double most) {
        int size = rows.size();
        int slack = columns + size;
        lower[slack] = least;
        upper[slack] = most;
        resting[slack] = 0;
        freedom[slack] = 0;
        reducedCosts[slack] = 0;
        if (inverse[size] == null) {
            inverse[size] = new double[MOST_ROWS];
        }
        double[] last = inverse[size];
        Arrays.fill(last, 0, size, 0);
        for (int p = 0; p < size; p++) {
            inverse[p][size] = 0;
            addMultiple(last, basis[p] < columns ? entry(row, basis[p]) : 0, inverse[p], size);
        }
        last[size] = -1;
        basis[size] = slack;
        double sum = 0;
        for (int j = 0; j < coordinates; j++) {
            sum += row[j] * (resting[j] - resting[coordinates + j]);
        }
        activity[size] = sum;
        rows.add(row);
    }

    /** Gives a row other finite sides. The multipliers stay valid. */
    public void setSides(int row, double least, double most) {
        confine(columns + row, least, most);
    }

    /** Keeps a coordinate that cannot fall between two rises. The multipliers stay valid. */
    public void setRise(int coordinate, double least, double most) {
        confine(coordinate, least, most);
    }

    /** Returns the bound that the multipliers give, which is the optimum once a step says so. */
    public double bound() {
        return dot(reducedCosts, resting, columns + rows.size());
    }

    /** Returns a row's multiplier: positive for its upper side. */
    public double multiplier(int row) {
        return reducedCosts[columns + row];
    }

    /** Returns how far each coordinate has moved. */
    public double[] point() {
        double[] point = Arrays.copyOf(resting, columns);
        for (int p = 0; p < rows.size(); p++) {
            if (basis[p] < columns) {
                point[basis[p]] = basicValue(p);
            }
        }
        double[] moves = Arrays.copyOf(point, coordinates);
        Vectors.add(moves, -1, Arrays.copyOfRange(point, coordinates, columns));
        return moves;
    }

    /** Moves the basic variable that is furthest out of its bounds, by the steepest edge, onto its bound. */
    public Step step() {
        int leaving = -1;
        double excess = 0;
        double steepest = 0;
        for (int p = 0; p < rows.size(); p++) {
            double value = basicValue(p);
            double beyond = value > upper[basis[p]] ? value - upper[basis[p]] : Math.min(0, value - lower[basis[p]]);
            if (Math.abs(beyond) > FEASIBLE + 1e-12 * Math.abs(value)) {
                double slope = beyond * beyond / dot(inverse[p], inverse[p], rows.size());
                if (slope > steepest) {
                    steepest = slope;
                    excess = beyond;
                    leaving = p;
                }
            }
        }
        return leaving < 0 ? Step.OPTIMAL : pivot(leaving, excess);
    }

    private Step pivot(int position, double excess) {
        int size = rows.size();
        double sign = Math.signum(excess);
        Arrays.fill(pivotRow, 0, coordinates, 0);
        for (int i = 0; i < size; i++) {
            double weight = sign * inverse[position][i];
            addMultiple(pivotRow, weight, rows.get(i), coordinates);
            pivotRow[columns + i] = -weight;
        }
        System.arraycopy(pivotRow, 0, pivotRow, coordinates, coordinates);
        Vectors.scale(pivotRow, coordinates, columns, -1);

        // As the multipliers move, each variable whose reduced cost changes sign flips, and takes up part of the
        // excess.
        int passed = pass(Math.abs(excess), usualStep);
        if (passed < 0 && usualStep < Double.POSITIVE_INFINITY) {
            passed = pass(Math.abs(excess), Double.POSITIVE_INFINITY);
        }
        if (passed < 0) {
            return Step.STUCK;
        }
        int entering = breakpoints.variable(passed);
        usualStep = Math.max(
                STEP_GROWTH * Math.abs(reducedCosts[entering] / pivotRow[entering]),
                usualStep < Double.POSITIVE_INFINITY ? usualStep / 2 : 0);
        addMultiple(reducedCosts, -reducedCosts[entering] / pivotRow[entering], pivotRow, columns + size);
        reducedCosts[entering] = 0;
        for (int k = 0; k < passed; k++) {
            move(breakpoints.variable(k), freedom[breakpoints.variable(k)] > 0);
        }
        move(basis[position], excess > 0);
        shift(entering, -resting[entering]);
        resting[entering] = 0;
        freedom[entering] = 0;
        exchange(position, entering);
        return Step.IMPROVED;
    }

    /** Runs the ratio test over the variables that flip within a step of this length. */
    private int pass(double excess, double limit) {
        breakpoints.clear();
        double longest = limit;
        for (int j = 0, end = columns + rows.size(); j < end; j++) {
            double rate = pivotRow[j] * freedom[j];
            double distance = -reducedCosts[j] * freedom[j];
            if (distance < longest * rate && rate > SMALLEST_PIVOT) {
                double weight = rate * (upper[j] - lower[j]);
                breakpoints.add(j, distance / rate, weight);
                // No step goes past a variable that can take up all of the excess alone.
                longest = weight >= excess ? distance / rate : longest;
            }
        }
        return breakpoints.pass(excess);
    }

    /** Updates the inverse of the basis for a new variable at one position. */
    private void exchange(int position, int entering) {
        int size = rows.size();
        double[] column = new double[size];
        Arrays.setAll(
                column, i -> entering < columns ? entry(rows.get(i), entering) : i == entering - columns ? -1 : 0);
        double[] pivot = inverse[position];
        double scale = 1 / dot(pivot, column, size);
        for (int i = 0; i < size; i++) {
            pivot[i] *= scale;
        }
        for (int p = 0; p < size; p++) {
            if (p != position) {
                addMultiple(inverse[p], -dot(inverse[p], column, size), pivot, size);
            }
        }
        if (entering >= columns) {
            // A basic slack's row has no part in any other variable. Exact zeros let later steps skip it.
            for (int p = 0; p < size; p++) {
                inverse[p][entering - columns] = p == position ? -1 : 0;
            }
        }
        basis[position] = entering;
    }

    private void confine(int variable, double least, double most) {
        lower[variable] = least;
        upper[variable] = most;
        for (int p = 0; p < rows.size(); p++) {
            if (basis[p] == variable) {
                return;
            }
        }
        move(variable, reducedCosts[variable] > 0);
    }

    private void move(int variable, boolean toUpper) {
        double before = resting[variable];
        rest(variable, toUpper);
        shift(variable, resting[variable] - before);
    }

    private void rest(int variable, boolean atUpper) {
        resting[variable] = atUpper ? upper[variable] : lower[variable];
        freedom[variable] = lower[variable] == upper[variable] ? 0 : atUpper ? -1 : 1;
    }

    private void shift(int variable, double change) {
        if (variable >= columns) {
            activity[variable - columns] -= change;
            return;
        }
        for (int i = 0; i < rows.size(); i++) {
            activity[i] += change * entry(rows.get(i), variable);
        }
    }

    private double basicValue(int position) {
        return -dot(inverse[position], activity, rows.size());
    }

    private static void addMultiple(double[] target, double factor, double[] source, int count) {
        if (factor != 0) {
            for (int i = 0; i < count; i++) {
                target[i] += factor * source[i];
            }
        }
    }

    private static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private double entry(double[] row, int column) {
        return column < coordinates ? row[column] : -row[column - coordinates];
    }
}
