package org.gridsieve.internal.network;

import java.util.Arrays;
import org.gridsieve.grid.InputException;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The LU factors of a sparse matrix with a symmetric pattern. Any number of threads may solve with them. */
public final class SparseLu {
    private final int size;
    private final int[] position;
    private final int[] pivotRow;
    private final double[] rowScale;
    private final DMatrixSparseCSC lower;
    private final DMatrixSparseCSC upper;

    /**
     * Factorises the matrix whose row {@code i} maps columns to entries.
     *
     * @throws InputException if it is singular
     */
    public SparseLu(List<Map<Integer, Double>> rows) {
        size = rows.size();
        int[][] neighbours = new int[size][];
        Arrays.setAll(neighbours, i -> rows.get(i).keySet().stream().mapToInt(j -> j).filter(j -> j != i).toArray());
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
        upper = lu.getU();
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
        TriangularSolver_DSCC.solveL(lower, work);
        TriangularSolver_DSCC.solveU(upper, work);
        for (int i = 0; i < size; i++) {
            vector[i] = work[position[i]];
        }
    }
}
