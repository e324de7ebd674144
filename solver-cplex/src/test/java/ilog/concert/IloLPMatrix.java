package ilog.concert;

/** The rows and columns, counted from 0. */
public interface IloLPMatrix {
    int addCols(IloNumVar[] columns, int[][] indices, double[][] values) throws IloException;

    int addRows(double[] lower, double[] upper, int[][] indices, double[][] values) throws IloException;

    IloRange getRange(int row) throws IloException;
}
