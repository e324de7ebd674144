package org.gridsieve.solver;

import org.gridsieve.milp.Constraint;
import org.gridsieve.milp.ModelView;
import org.gridsieve.milp.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The immutable result of one solve: why it stopped, and apart from that, what it holds. Reading a point, duals or
 * a bound that is not there throws {@link IllegalStateException}. Later changes to the model do not affect it.
 */
public final class Result {
    private final ModelView model;
    private final Termination termination;
    private final String detail;
    private final double @Nullable [] point;
    private final double @Nullable [] duals;
    private final double @Nullable [] reducedCosts;
    private final double objective;
    private final double bound;

    /** Keeps only the parts of an outcome that are well-formed and that its termination allows. */
    Result(ModelView model, Outcome outcome) {
        this.model = model;
        boolean optimal = outcome.termination == Termination.OPTIMAL;
        boolean solvable =
                switch (outcome.termination) {
                    case INFEASIBLE, UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> false;
                    default -> true;
                };
        point = solvable && isVector(outcome.point, model.columns()) ? outcome.point : null;
        boolean hollow = optimal && point == null;
        termination = hollow ? Termination.FAILED : outcome.termination;
        detail = hollow ? "the backend reported an optimum without a valid point" : outcome.detail;
        boolean linearOptimum = optimal && !hollow && !model.hasIntegers();
        boolean priced = linearOptimum
                && isVector(outcome.duals, model.rows())
                && isVector(outcome.reducedCosts, model.columns());
        duals = priced ? outcome.duals : null;
        reducedCosts = priced ? outcome.reducedCosts : null;
        objective = point == null ? Double.NaN : objectiveAt(model, point);
        if (linearOptimum) {
            bound = objective;
        } else {
            bound = solvable && model.hasIntegers() ? outcome.bound : Double.NaN;
        }
    }

    /** Returns why the solver stopped. */
    public Termination termination() {
        return termination;
    }

    /** Returns the solver's own word for why it stopped. */
    public String detail() {
        return detail;
    }

    /** Returns whether the solver proved its point optimal. */
    public boolean isOptimal() {
        return termination == Termination.OPTIMAL;
    }

    /** Returns whether there is a feasible point. */
    public boolean hasPoint() {
        return point != null;
    }

    /** Returns whether there are duals and reduced costs. A model with integers has none. */
    public boolean hasDuals() {
        return duals != null;
    }

    /** Returns whether there is a proved, finite bound on the optimum. */
    public boolean hasBound() {
        return Double.isFinite(bound);
    }

    /** Returns the objective's value at the point. */
    public double objective() {
        require(point, "point");
        return objective;
    }

    /** Returns a value that no feasible point can beat. */
    public double bound() {
        if (!hasBound()) {
            throw missing("bound");
        }
        return bound;
    }

    /** Returns a variable's value at the point. */
    public double value(Variable variable) {
        checkOwner(variable.model(), variable);
        return value(variable.index());
    }

    /** Returns a column's value at the point. */
    public double value(int column) {
        return require(point, "point")[column];
    }

    /** Returns a copy of the point. */
    public double[] values() {
        return require(point, "point").clone();
    }

    /** Returns a constraint's {@link #dual(int) dual}. */
    public double dual(Constraint constraint) {
        checkOwner(constraint.model(), constraint);
        return dual(constraint.index());
    }

    /** Returns by how much the optimum rises when the row's active bound rises by one, under either sense. */
    public double dual(int row) {
        return require(duals, "duals")[row];
    }

    /** Returns a variable's {@link #reducedCost(int) reduced cost}. */
    public double reducedCost(Variable variable) {
        checkOwner(variable.model(), variable);
        return reducedCost(variable.index());
    }

    /** Returns a column's objective coefficient less its entries weighted by the duals. */
    public double reducedCost(int column) {
        return require(reducedCosts, "duals")[column];
    }

    @Override
    public String toString() {
        return termination + (hasPoint() ? " at " + objective : "") + " (" + detail + ")";
    }

    private double[] require(double @Nullable [] values, String what) {
        if (values == null) {
            throw missing(what);
        }
        return values;
    }

    private IllegalStateException missing(String what) {
        return new IllegalStateException("this result has no " + what + ": " + this);
    }

    private void checkOwner(ModelView owner, Object part) {
        if (!owner.equals(model)) {
            throw new IllegalArgumentException(part + " belongs to another model");
        }
    }

    private static boolean isVector(double @Nullable [] values, int length) {
        if (values == null || values.length != length) {
            return false;
        }
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    private static double objectiveAt(ModelView model, double[] point) {
        double sum = model.objectiveConstant();
        for (int j = 0; j < point.length; j++) {
            sum += model.objective(j) * point[j];
        }
        return sum;
    }
}
