package org.gridsieve.internal.demandset;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.milp.Model;
import org.gridsieve.screening.Region;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.Segment;

/** The demands that a screening covers, as the columns of a linear program. Demand is linear in their coordinates. */
public sealed interface DemandSet permits Box, Hull, HullWithMargin {
    /** Returns the set that a screening covers. */
    static DemandSet of(Limits limits, Demands history, ScreeningOptions options) {
        Grid grid = limits.network().grid();
        if (!options.method().usesHull()) {
            return Box.around(grid, history, options.margin());
        }
        Hull hull = new Hull(limits, history, options.hullScale());
        return options.margin() == 0 ? hull : new HullWithMargin(hull, Box.ofMargin(grid, history, options.margin()));
    }

    /** Returns the same demands on the grid that is left when a line is out. */
    DemandSet without(int line, Limits after);

    /** Returns the mixtures of past periods, if the set has any. Their weights are its first columns. */
    Optional<Hull> hull();

    /** Returns the past periods, in the order of their weights if they have any. */
    List<Period> periods();

    /** Returns the number of columns that are weights. Each later column is a bus, free between its bounds. */
    default int weights() {
        return hull().map(Hull::columns).orElse(0);
    }
    /** Returns the number of columns. */
    int columns();

    /** Returns each column's least value. */
    double[] lower();

    /** Returns each column's largest value. */
    double[] upper();

    /** Returns the largest size of each bus's demand. */
    double[] peak();

    /** Returns each column's total demand. */
    double[] totals();

    /** Returns each column's demand at the chosen buses. */
    double[] totals(IntPredicate buses);

    /** Returns the flow that each column causes on a line with these shift factors. */
    double[] flows(int line, double[] shiftFactors);

    /** Returns the largest value of a linear function of the coordinates. */
    double maximum(double[] coefficients);

    /** Returns that largest value as a function of total demand, for {@code sign × coefficients}. */
    Envelope envelope(double[] coefficients, int sign);

    /** Adds a multiple of one column's demand to a value per bus. */
    void addDemand(int column, double amount, double[] demand);

    /** Adds the columns, and what holds them in the set, to a model. Returns the first one's index. */
    int addTo(Model model);

    /** Returns the coordinates of the mean of some past periods. */
    double[] mean(int[] periods);

    /** Returns coordinates that are exactly in the set, from some that are within a solver's tolerance of it. */
    double[] clip(double[] coordinates);

    /** Returns a point as it is stored. */
    Region describe(Segment segment, OperatingPoint point);

    /** Returns the coordinates of a stored point. */
    double[] coordinates(Region region);

    /** Returns the demand at each bus. */
    default double[] demand(double[] coordinates) {
        double[] demand = new double[peak().length];
        for (int column = 0; column < coordinates.length; column++) {
            if (coordinates[column] != 0) {
                addDemand(column, coordinates[column], demand);
            }
        }
        return demand;
    }
}
