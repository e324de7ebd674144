package ilog.cplex;

import ilog.concert.IloException;
import ilog.concert.IloLPMatrix;
import ilog.concert.IloNumVar;
import ilog.concert.IloNumVarType;
import ilog.concert.IloObjective;
import ilog.concert.IloObjectiveSense;
import ilog.concert.IloRange;
import java.util.stream.IntStream;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Sense;
import org.gridsieve.milp.Variable;

/** The modelling half of the double. */
public class IloCplexModeler {
    Model model = new Model();

    public IloNumVar[] numVarArray(int count, double[] lower, double[] upper, IloNumVarType[] types)
            throws IloException {
        return IntStream.range(0, count)
                .mapToObj(k -> new Column(lower[k], upper[k], types[k] == IloNumVarType.Int))
                .toArray(IloNumVar[]::new);
    }

    public void setLinearCoefs(IloObjective objective, double[] costs, IloNumVar[] columns) throws IloException {
        for (int k = 0; k < columns.length; k++) {
            model.setObjective(((Column) columns[k]).placed.index(), costs[k]);
        }
    }

    public IloObjective addMinimize() throws IloException {
        return new IloObjective() {
            @Override
            public void setSense(IloObjectiveSense sense) {
                model.setSense(sense == IloObjectiveSense.Minimize ? Sense.MINIMIZE : Sense.MAXIMIZE);
            }

            @Override
            public void setConstant(double value) {
                // CPLEX keeps it on the Java side, where neither the bound nor the gap sees it.
            }
        };
    }

    public IloLPMatrix addLPMatrix() throws IloException {
        return new IloLPMatrix() {
            @Override
            public int addCols(IloNumVar[] columns, int[][] indices, double[][] values) throws IloException {
                for (int k = 0; k < columns.length; k++) {
                    Column column = (Column) columns[k];
                    if (column.placed != null) {
                        throw new IloException("a variable is a column twice");
                    }
                    column.placed = new Variable(
                            model,
                            model.addColumn(
                                    "", column.lower, column.upper, 0, indices[k], values[k], indices[k].length));
                    model.setInteger(column.placed, column.integer);
                }
                return model.columns() - columns.length;
            }

            @Override
            public int addRows(double[] lower, double[] upper, int[][] indices, double[][] values) {
                for (int k = 0; k < lower.length; k++) {
                    model.addRow("", lower[k], upper[k], indices[k], values[k], indices[k].length);
                }
                return model.rows() - lower.length;
            }

            @Override
            public IloRange getRange(int row) {
                return (lower, upper) -> model.setRowBounds(row, lower, upper);
            }
        };
    }
}
