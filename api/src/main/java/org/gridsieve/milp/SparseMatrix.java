package org.gridsieve.milp;

import java.util.Arrays;

/**
 * Rows or columns in compressed form. Vector {@code k} holds the entries from {@code starts[k]} up to, but not
 * including, {@code starts[k + 1]}. No entry is zero and no index repeats within a vector. The arrays are the
 * caller's to keep or change.
 *
 * @param starts where each vector begins, followed by the number of entries
 * @param indices the column of each entry of a row, or the row of each entry of a column
 * @param values the coefficient of each entry
 */
public record SparseMatrix(int[] starts, int[] indices, double[] values) {
    /** Returns the number of vectors. */
    public int size() {
        return starts.length - 1;
    }

    /** Returns a copy of one vector's indices. */
    public int[] indices(int vector) {
        return Arrays.copyOfRange(indices, starts[vector], starts[vector + 1]);
    }

    /** Returns a copy of one vector's coefficients. */
    public double[] values(int vector) {
        return Arrays.copyOfRange(values, starts[vector], starts[vector + 1]);
    }
}
