package org.gridsieve.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.internal.network.Equations;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SparseRow;
import org.gridsieve.internal.network.Units;
import org.gridsieve.internal.region.Anchor;
import org.gridsieve.internal.region.Box;
import org.gridsieve.internal.region.DemandSet;
import org.gridsieve.internal.region.Hull;
import org.gridsieve.internal.region.Lagrangian;
import org.gridsieve.internal.region.Row;
import org.gridsieve.internal.region.Slice;
import org.gridsieve.milp.Expression;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.gridsieve.screening.Certificate;
import org.gridsieve.solver.Result;

/**
 * The paper's problem (2), or with a budget (4), within one segment: the largest flow on one line in one direction. It is
 * written in angles, which keeps it sparse, and only its objective changes from one limit to the next.
 */
final class BoundingProblem {
    /** A past period is a dense column, so periods join the model as the duals call for them. */
    private static final int PERIODS_PER_ROUND = 5;

    private final Slice slice;
    private final Network network;
    private final Equations equations;
    private final DemandSet demandSet;
    private final Model model = new Model();
    private final int firstState;
    private final int firstNode;
    private final Map<Integer, Integer> lineRows = new LinkedHashMap<>();
    private final BitSet demands = new BitSet();
    private int weightRow = -1;

    BoundingProblem(Anchor anchor) {
        slice = anchor.slice();
        network = slice.relaxation().network();
        equations = network.equations();
        demandSet = slice.relaxation().demandSet();

        // (1d) with (2c): as u ranges over [0, 1], a unit's output ranges from off to its bounds.
        Units units = slice.relaxation().units();
        IntStream.range(0, units.count()).forEach(g -> model.addColumn("p", units.lower()[g], units.upper()[g], 0));
        firstState = model.columns();
        IntStream.range(0, equations.size())
                .forEach(state -> model.addColumn("angle", -Model.INFINITY, Model.INFINITY, 0));

        // (1c), and (4c) to (4g) with the segment's binary at 1.
        for (Row row : slice.rows()) {
            new SparseRow()
                    .addAll(0, 1, row.units())
                    .toRow(model, row.id(), row.lower() - row.constant(), row.upper() - row.constant());
        }
        firstNode = model.rows();
        addNodes(units.count());
        addLimits();

        // (2e): demand lies in the box, or by (5) is a combination of past periods.
        if (demandSet instanceof Hull hull) {
            weightRow = new SparseRow().toRow(model, "weights", 1, hull.scale());
            Arrays.stream(anchor.point().support()).forEach(period -> addDemand(period, 0, hull.scale()));
        } else if (demandSet instanceof Box box) {
            IntStream.range(0, box.columns()).forEach(bus -> addDemand(bus, box.lower()[bus], box.upper()[bus]));
        }
    }

    /** (2a): returns the model with this limit's flow as its objective. */
    Model towards(int limit) {
        Expression flow = new Expression().add(equations.offset(limit / 2));
        equations.flow(limit / 2).forEach((state, factor) -> flow.add(factor, new Variable(model, firstState + state)));
        model.maximize(new Expression().add(LimitNumbers.sign(limit), flow));
        return model;
    }

    /** Returns the duals as multipliers. Those of the nodes follow from the others, and are not needed. */
    Certificate multipliers(Result result) {
        List<Row> rows = new ArrayList<>(slice.rows());
        List<Integer> positions =
                new ArrayList<>(IntStream.range(0, firstNode).boxed().toList());
        lineRows.forEach((line, row) -> {
            if (result.dual(row) != 0) {
                rows.add(slice.relaxation().line(line));
                positions.add(row);
            }
        });
        return slice.certificate(rows, k -> result.dual(positions.get(k)));
    }

    /** Adds the past periods that are worth more at these prices than any in the model, and returns whether there were any. */
    boolean addPeriods(Lagrangian prices) {
        double[] worth = prices.demand();
        double best =
                demands.stream().mapToDouble(period -> worth[period]).max().orElse(Double.NEGATIVE_INFINITY);
        if (!(demandSet instanceof Hull hull)) {
            return false;
        }
        List<Integer> better = IntStream.range(0, worth.length)
                .filter(period -> worth[period] > best + 1e-10)
                .boxed()
                .sorted(Comparator.comparingDouble(period -> -worth[period]))
                .limit(PERIODS_PER_ROUND)
                .toList();
        better.forEach(period -> addDemand(period, 0, hull.scale()));
        return !better.isEmpty();
    }

    /** (1b): what leaves a bus on its lines is its generation less its demand. */
    private void addNodes(int units) {
        SparseRow[] nodes =
                Stream.generate(SparseRow::new).limit(equations.size() + 1L).toArray(SparseRow[]::new);
        IntStream.range(0, units).forEach(g -> nodes[equations.angle(network.unitBus(g))].add(g, -1));
        for (int state = 0; state < equations.size(); state++) {
            withStates(nodes[state], equations.rows().get(state))
                    .toRow(model, "node", equations.constant(state), equations.constant(state));
        }
    }

    /** (2d): the limits. A line's own do no harm, since a flow that reaches one retains it either way. */
    private void addLimits() {
        for (int line = 0; line < network.lines(); line++) {
            double capacity = network.capacity(line);
            if (Double.isFinite(capacity)) {
                lineRows.put(
                        line,
                        withStates(new SparseRow(), equations.flow(line))
                                .toRow(
                                        model,
                                        "line",
                                        -capacity - equations.offset(line),
                                        capacity - equations.offset(line)));
            }
        }
    }

    private SparseRow withStates(SparseRow row, Map<Integer, Double> terms) {
        terms.forEach((state, factor) -> row.add(firstState + state, factor));
        return row;
    }

    private void addDemand(int column, double lower, double upper) {
        demands.set(column);
        SparseRow entries = new SparseRow();
        IntStream.range(0, firstNode)
                .forEach(row -> entries.add(row, slice.rows().get(row).demand()[column]));
        double[] demand = new double[network.buses()];
        demandSet.addDemand(column, 1, demand);
        for (int bus = 0; bus < demand.length; bus++) {
            if (equations.angle(bus) < equations.size()) {
                entries.add(firstNode + equations.angle(bus), demand[bus]);
            }
        }
        if (weightRow >= 0) {
            entries.add(weightRow, 1);
        }
        entries.toColumn(model, "d", lower, upper, 0);
    }
}
