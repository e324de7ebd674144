package org.gridsieve.scheduling.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gridsieve.internal.shared.modelling.SparseRow;
import org.gridsieve.milp.Model;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.rows.Rows;
import org.gridsieve.solver.Result;

/** The columns that feed in at a bus, and the rows that weigh them by bus. Either can be added at any time. */
final class Injections {
    private record Injection(int column, int bus, int sign) {}

    /**
     * A row on the net injections of one step.
     *
     * @param side its bound, with the loads moved into it
     */
    record BusRow(int index, IntToDoubleFunction weight, double side) {}

    private final Problem problem;
    private final Rows rows;
    private final List<List<Injection>> injections = new ArrayList<>();
    private final List<List<BusRow>> busRows = new ArrayList<>();
    private final SparseRow entries = new SparseRow();

    Injections(Problem problem, Rows rows) {
        this.problem = problem;
        this.rows = rows;
        for (int step = 0; step < problem.steps(); step++) {
            injections.add(new ArrayList<>());
            busRows.add(new ArrayList<>());
        }
    }

    /** Adds a column that feeds in, or with a sign of −1 draws. */
    int column(String kind, int step, int bus, int sign, double lower, double upper, double cost) {
        busRows.get(step)
                .forEach(row -> entries.add(row.index(), sign * row.weight().applyAsDouble(bus)));
        int column = entries.toColumn(rows.model(), rows.name(kind, step), lower, upper, cost);
        injections.get(step).add(new Injection(column, bus, sign));
        return column;
    }

    /** Adds {@code Σ weight × net injection − relief ≤ bound}, or the equation. */
    BusRow row(String kind, int step, IntToDoubleFunction weight, int relief, double bound, boolean equation) {
        Model model = rows.model();
        injections
                .get(step)
                .removeIf(retired -> model.lower(retired.column()) == 0 && model.upper(retired.column()) == 0);
        injections
                .get(step)
                .forEach(injection ->
                        entries.add(injection.column(), injection.sign() * weight.applyAsDouble(injection.bus())));
        if (relief != Rows.ZERO) {
            entries.add(relief, -1);
        }
        double side = bound;
        for (int bus = 0; bus < problem.buses(); bus++) {
            side += weight.applyAsDouble(bus) * problem.load(step, bus);
        }
        BusRow row = new BusRow(
                entries.toRow(model, rows.name(kind, step), equation ? side : -Model.INFINITY, side), weight, side);
        busRows.get(step).add(row);
        return row;
    }

    /** Returns each bus's net injection at a point. */
    double[] net(int step, Result point) {
        double[] net = new double[problem.buses()];
        Arrays.setAll(net, bus -> -problem.load(step, bus));
        injections
                .get(step)
                .forEach(injection -> net[injection.bus()] += injection.sign() * point.value(injection.column()));
        return net;
    }
}
