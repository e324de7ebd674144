package org.gridsieve.internal.region;

import org.gridsieve.internal.network.Units;

/**
 * An objective plus multiples of the slack of some rows. No slack is negative inside the region, so its maximum over
 * the columns' own bounds is a bound on the objective there, whatever the multipliers. Every removal rests on this.
 */
public final class Lagrangian {
    private final Relaxation relaxation;
    private final double[] units;
    private final double[] demand;
    private double constant;
    private double weight = 1;
    private double magnitude;

    Lagrangian(Relaxation relaxation, Row objective, int sign) {
        this.relaxation = relaxation;
        units = new double[objective.units().length];
        demand = new double[objective.demand().length];
        Vectors.add(units, sign, objective.units());
        Vectors.add(demand, sign, objective.demand());
        constant = sign * objective.constant();
    }

    /** Returns each unit's reduced cost. */
    public double[] units() {
        return units;
    }

    /** Returns the reduced cost of each column of the demand set. */
    public double[] demand() {
        return demand;
    }

    /** Returns the constant term. */
    public double constant() {
        return constant;
    }

    /** Returns the bound, made safe against rounding and against rows that are each loose by {@code slack} MW. */
    public double bound(double slack) {
        Units ranges = relaxation.units();
        return constant
                + Vectors.maximum(units, ranges.lower(), ranges.upper())
                + relaxation.demandSet().maximum(demand)
                + weight * (slack + relaxation.rounding())
                + 1e-13 * magnitude;
    }

    void price(Row row, double multiplier) {
        if (multiplier != 0) {
            // A multiplier on a side that has no bound makes the constant infinite, and so proves nothing.
            double term = multiplier * ((multiplier > 0 ? row.upper() : row.lower()) - row.constant());
            Vectors.add(units, -multiplier, row.units());
            Vectors.add(demand, -multiplier, row.demand());
            constant += term;
            magnitude += Math.abs(term);
            weight += Math.abs(multiplier);
        }
    }
}
