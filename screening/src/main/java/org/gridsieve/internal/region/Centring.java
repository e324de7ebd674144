package org.gridsieve.internal.region;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.gridsieve.internal.network.Deadline;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SparseRow;
import org.gridsieve.internal.network.Units;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Solver;

/** Dispatches one demand so that the lines stay well inside their limits, which makes later moves cheap to check. */
final class Centring {
    private static final double MOST_MARGIN = 0.1;
    private static final int ROWS_PER_ROUND = 50;

    private Centring() {}

    static Optional<Anchor> at(Slice slice, double[] coordinates, Solver solver, Deadline deadline) {
        Network network = slice.relaxation().network();
        Units units = slice.relaxation().units();
        double[] demand = slice.relaxation().demandSet().demand(coordinates);
        // Rows over a set of one demand spare the hull's table of flows.
        Box fixed = Box.at(network.grid(), demand);
        Slice single = new Slice(new Relaxation(network, fixed, units), slice.segment());
        Point base = new Point(evenShare(units, Arrays.stream(demand).sum()), fixed.lower());

        // Each unit moves up or down from the even share; under a budget its cost counts, otherwise the distance.
        Model model = new Model();
        int count = units.count();
        for (int sign : new int[] {1, -1}) {
            for (int unit = 0; unit < count; unit++) {
                double room = sign * ((sign > 0 ? units.upper() : units.lower())[unit] - base.outputs()[unit]);
                double price = slice.segment().hasBudget()
                        ? sign * units.cost()[unit] / slice.relaxation().costScale()
                        : 1;
                model.addColumn("", 0, room, price);
            }
        }
        int margin = model.addColumn(
                "margin", 0, MOST_MARGIN, -1 - Arrays.stream(fixed.peak()).sum());
        SparseRow entries = new SparseRow();
        for (Row row : single.rows()) {
            if (row.kind() != Row.Kind.TOTAL) {
                double value = row.at(base);
                entries.addAll(0, 1, row.units())
                        .addAll(count, -1, row.units())
                        .toRow(model, "", row.lower() - value, row.upper() - value);
            }
        }
        BitSet added = new BitSet();
        while (true) {
            Result result = solver.solve(model, deadline.options());
            if (!result.isOptimal()) {
                return Optional.empty();
            }
            double[] outputs = new double[count];
            Arrays.setAll(outputs, unit -> base.outputs()[unit] + result.value(unit) - result.value(count + unit));
            int[] tight = network.overloaded(
                    network.flows(outputs, demand),
                    limit -> !added.get(limit),
                    -Math.min(MOST_MARGIN, result.value(margin)) / 2,
                    ROWS_PER_ROUND);
            if (tight.length == 0) {
                return Anchor.confirm(slice, outputs, coordinates);
            }
            for (int limit : tight) {
                added.set(limit);
                Row row = single.relaxation().uncachedLine(limit / 2);
                int sign = LimitNumbers.sign(limit);
                entries.addAll(0, sign, row.units())
                        .addAll(count, -sign, row.units())
                        .add(margin, row.upper())
                        .toRow(model, "", -Model.INFINITY, row.upper() - sign * row.at(base));
            }
        }
    }

    private static double[] evenShare(Units units, double load) {
        double capacity = Arrays.stream(units.upper()).sum();
        double share = capacity > 0 ? Math.max(0, Math.min(1, load / capacity)) : 0;
        return Arrays.stream(units.upper()).map(most -> share * most).toArray();
    }
}
