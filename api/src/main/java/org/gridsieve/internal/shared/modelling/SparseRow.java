package org.gridsieve.internal.shared.modelling;

import java.util.Arrays;
import org.gridsieve.milp.Model;

/** A row being put together for a model. Shift factors that are only rounding noise are left out. */
public final class SparseRow {
    /** Proofs and checks use the exact factors, so what is dropped here can cost an iteration but never an error. */
    private static final double NOISE = 1e-9;

    private int[] indices = new int[64];
    private double[] values = new double[64];
    private int size;

    /** Starts an empty vector. */
    public SparseRow() {}

    /** Adds one entry. */
    public SparseRow add(int index, double value) {
        if (Math.abs(value) > NOISE) {
            if (size == values.length) {
                indices = Arrays.copyOf(indices, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            indices[size] = index;
            values[size++] = value;
        }
        return this;
    }

    /** Adds {@code factor × dense} at consecutive indices from {@code first} on. */
    public SparseRow addAll(int first, double factor, double[] dense) {
        for (int k = 0; k < dense.length; k++) {
            add(first + k, factor * dense[k]);
        }
        return this;
    }

    /** Adds the entries to a model as a row, empties this vector and returns the row's index. */
    public int toRow(Model model, String name, double lower, double upper) {
        int count = size;
        size = 0;
        return model.addRow(name, lower, upper, indices, values, count);
    }

    /** Adds the entries to a model as a column, empties this vector and returns the column's index. */
    public int toColumn(Model model, String name, double lower, double upper, double cost) {
        int count = size;
        size = 0;
        return model.addColumn(name, lower, upper, cost, indices, values, count);
    }
}
