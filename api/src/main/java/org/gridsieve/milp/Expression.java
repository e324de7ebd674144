package org.gridsieve.milp;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A weighted sum of variables plus a constant, built in place like a {@link StringBuilder}. A variable may be added
 * more than once: its coefficients are summed.
 */
public final class Expression {
    private final Map<Variable, Double> terms = new LinkedHashMap<>();
    private double constant;

    /** Creates the expression 0. */
    public Expression() {}

    /** Returns the plain sum of the variables. */
    public static Expression sum(Variable... variables) {
        Expression sum = new Expression();
        for (Variable variable : variables) {
            sum.add(1, variable);
        }
        return sum;
    }

    /** Adds {@code coefficient × variable}, and returns this expression. */
    public Expression add(double coefficient, Variable variable) {
        terms.merge(variable, coefficient, Double::sum);
        return this;
    }

    /** Adds {@code factor × other}, and returns this expression. */
    public Expression add(double factor, Expression other) {
        new LinkedHashMap<>(other.terms).forEach((variable, coefficient) -> add(factor * coefficient, variable));
        return add(factor * other.constant);
    }

    /** Adds a constant, and returns this expression. */
    public Expression add(double value) {
        constant += value;
        return this;
    }

    Map<Variable, Double> terms() {
        return terms;
    }

    double constant() {
        return constant;
    }
}
