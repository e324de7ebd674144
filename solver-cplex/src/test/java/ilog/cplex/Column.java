package ilog.cplex;

import ilog.concert.IloNumVar;
import org.gridsieve.milp.Variable;

/** A variable, which holds its own bounds until a matrix takes it. */
final class Column implements IloNumVar {
    final boolean integer;
    double lower;
    double upper;
    Variable placed;

    Column(double lower, double upper, boolean integer) {
        this.lower = lower;
        this.upper = upper;
        this.integer = integer;
    }

    @Override
    public void setLB(double bound) {
        lower = bound;
        placed.model().setBounds(placed, lower, upper);
    }

    @Override
    public void setUB(double bound) {
        upper = bound;
        placed.model().setBounds(placed, lower, upper);
    }
}
