package org.gridsieve.solver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a backend reports of one solve. It hands its arrays over and does not touch them again. */
public final class Outcome {
    final Termination termination;
    final String detail;
    double @Nullable [] point;
    double @Nullable [] duals;
    double @Nullable [] reducedCosts;
    double bound = Double.NaN;

    /** Starts an outcome that holds nothing yet. The detail is the solver's own word for why it stopped. */
    public Outcome(Termination termination, String detail) {
        this.termination = Objects.requireNonNull(termination);
        this.detail = Objects.requireNonNull(detail);
    }

    /** Adds a feasible point, with a value for each column, and returns this outcome. */
    public Outcome point(double[] values) {
        this.point = values;
        return this;
    }

    /** Adds the optimal duals of a linear program, signed as {@link Result#dual(int)} says, and returns this outcome. */
    public Outcome duals(double[] rowDuals, double[] columnReducedCosts) {
        this.duals = rowDuals;
        this.reducedCosts = columnReducedCosts;
        return this;
    }

    /** Adds the proved bound of a model with integers, the objective's constant included, and returns this outcome. */
    public Outcome bound(double value) {
        this.bound = value;
        return this;
    }
}
