package org.gridsieve.internal.shared.physics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.gridsieve.grid.InputException;

/** The LU factors of a sparse matrix with a symmetric pattern. Any number of threads may solve with them. */
public final class SparseLu {
    private final int size;
    private final int[] position;
    private final int[] pivotRow;
    private final double[] rowScale;
    private final DMatrixSparseCSC lower;
    private final DMatrixSparseCSC upperByRow;

    /**
     * Factorises the matrix whose row {@code i} maps columns to entries.
     *
     * @throws InputException if it is singular
     */
    public SparseLu(List<Map<Integer, Double>> rows) {
        size = rows.size();
        int[][] neighbours = new int[size][];
        Arrays.setAll(neighbours, i -> rows.get(i).keySet().stream()
                .mapToInt(j -> j)
                .filter(j -> j != i)
                .toArray());
        int[] order = MinimumDegree.order(neighbours);
        position = new int[size];
        rowScale = new double[size];
        for (int k = 0; k < size; k++) {
            position[order[k]] = k;
            // Earlier rows weigh a little more, so a tie for the pivot goes to the diagonal and the order survives.
            rowScale[order[k]] = 2 - (double) k / size;
        }
        DMatrixSparseTriplet matrix = new DMatrixSparseTriplet(size, size, 4 * size);
        for (int i = 0; i < size; i++) {
            for (Map.Entry<Integer, Double> entry : rows.get(i).entrySet()) {
                matrix.addItem(position[i], position[entry.getKey()], rowScale[i] * entry.getValue());
            }
        }
        LuUpLooking_DSCC lu = new LuUpLooking_DSCC(null);
        if (!lu.decompose(DConvertMatrixStruct.convert(matrix, (DMatrixSparseCSC) null))) {
            throw singular();
        }
        lower = lu.getL();
        upperByRow = CommonOps_DSCC.transpose(lu.getU(), null, null);
        pivotRow = new int[size];
        Arrays.setAll(pivotRow, i -> lu.getPinv()[position[i]]);
    }

    static InputException singular() {
        return new InputException("the grid's flows are not determined: its reactances cancel each other, or differ"
                + " too much in size. Give negligible reactances as 0");
    }

    /** Overwrites the leading entries of a right-hand side with the solution. */
    public void solve(double[] vector) {
        double[] work = new double[size];
        for (int i = 0; i < size; i++) {
            work[pivotRow[i]] = rowScale[i] * vector[i];
        }
        // Each column of L begins with its unit diagonal. A line's shift factors start from two entries, so most are
        // skipped.
        for (int column = 0; column < size; column++) {
            double value = work[column];
            if (value != 0) {
                for (int k = lower.col_idx[column] + 1; k < lower.col_idx[column + 1]; k++) {
                    work[lower.nz_rows[k]] -= lower.nz_values[k] * value;
                }
            }
        }
        TriangularSolver_DSCC.solveTranL(upperByRow, work);
        for (int i = 0; i < size; i++) {
            vector[i] = work[position[i]];
        }
    }
}
