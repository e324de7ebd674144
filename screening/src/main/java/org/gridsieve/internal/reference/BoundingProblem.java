package org.gridsieve.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.network.Islands;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SparseRow;
import org.gridsieve.internal.network.Units;
import org.gridsieve.internal.region.DemandSet;
import org.gridsieve.internal.region.Relaxation;
import org.gridsieve.internal.region.Row;
import org.gridsieve.internal.region.Slice;
import org.gridsieve.milp.Constraint;
import org.gridsieve.milp.Expression;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Segment;
import org.gridsieve.solver.Result;
import org.jspecify.annotations.Nullable;

/** The paper's problem (2), or with a budget (4): the largest flow on one line in one direction. */
public final class BoundingProblem {
    private final Relaxation relaxation;
    private final Network network;
    private final Grid grid;
    private final Model model = new Model();
    private final Map<String, Constraint> balances = new HashMap<>();
    private final Map<String, Integer> limits = new HashMap<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final @Nullable Constraint budget;

    /** A segment's binary, and the two rows that hold its share of total demand in its range. */
    private record Piece(Variable chosen, Constraint above, Constraint below) {}

    /** Writes the whole problem for a numbered limit. */
    public BoundingProblem(Relaxation relaxation, List<Segment> segments, int limit) {
        this.relaxation = relaxation;
        network = relaxation.network();
        grid = network.grid();
        Variable[] p = outputs();
        Variable[] d = demands();
        Variable[] q = injections(p, d);

        // (2d): the limits of every other line.
        for (int line = 0; line < network.lines(); line++) {
            if (line != limit / 2 && Double.isFinite(network.capacity(line))) {
                double capacity = network.capacity(line);
                double idle = network.idleFlow(line);
                SparseRow flow = new SparseRow().addAll(q[0].index(), 1, network.shiftFactors(line));
                limits.put(grid.lines().get(line).id(), flow.toRow(model, "", -capacity - idle, capacity - idle));
            }
        }
        budget = segments.equals(List.of(Segment.UNBOUNDED)) ? null : budget(segments, p, d);

        // (2a): the flow on this line.
        double[] factors = network.shiftFactors(limit / 2);
        Expression flow = new Expression().add(network.idleFlow(limit / 2));
        for (int n = 0; n < q.length; n++) {
            flow.add(factors[n], q[n]);
        }
        model.maximize(new Expression().add(LimitNumbers.sign(limit), flow));
    }

    /** Returns the model. */
    public Model model() {
        return model;
    }

    /** Fixes the binaries at one segment, which leaves a linear program with duals. */
    void choose(int segment) {
        for (int s = 0; s < pieces.size(); s++) {
            model.setInteger(pieces.get(s).chosen(), false);
            model.setBounds(pieces.get(s).chosen(), s == segment ? 1 : 0, s == segment ? 1 : 0);
        }
    }

    /** Returns the duals of that linear program as multipliers on the rows of its region. */
    Certificate multipliers(Slice slice, int segment, Result result) {
        List<Row> rows = new ArrayList<>(slice.rows());
        limits.entrySet().stream()
                .filter(limit -> result.dual(limit.getValue()) != 0)
                .forEach(limit -> rows.add(relaxation.line(grid.lineIndex(limit.getKey()))));
        return slice.certificate(rows, i -> switch (rows.get(i).kind()) {
            case BALANCE, ISLAND ->
                result.dual(Objects.requireNonNull(balances.get(rows.get(i).id())));
            case BUDGET -> result.dual(Objects.requireNonNull(budget)) * relaxation.costScale();
            case TOTAL ->
                result.dual(pieces.get(segment).above())
                        + result.dual(pieces.get(segment).below());
            case LINE ->
                result.dual(Objects.requireNonNull(limits.get(rows.get(i).id())));
        });
    }

    /** (1d) with (2c): as u ranges over [0, 1], a unit's output ranges from off to its bounds. */
    private Variable[] outputs() {
        Units units = relaxation.units();
        return IntStream.range(0, units.count())
                .mapToObj(g -> model.addVariable("p", units.lower()[g], units.upper()[g]))
                .toArray(Variable[]::new);
    }

    /** (2e): demand lies in the box, or by (5) is a combination of past periods. */
    private Variable[] demands() {
        DemandSet set = relaxation.demandSet();
        int first = set.addTo(model);
        SparseRow[] definitions =
                Stream.generate(SparseRow::new).limit(network.buses()).toArray(SparseRow[]::new);
        double[] column = new double[network.buses()];
        for (int j = 0; j < set.columns(); j++) {
            Arrays.fill(column, 0);
            set.addDemand(j, 1, column);
            for (int n = 0; n < column.length; n++) {
                definitions[n].add(first + j, column[n]);
            }
        }
        Variable[] d = free("d");
        for (int n = 0; n < d.length; n++) {
            definitions[n].add(d[n].index(), -1).toRow(model, "", 0, 0);
        }
        return d;
    }

    /** (1b) and (1c): the net injections, which sum to the fixed loads in each island. */
    private Variable[] injections(Variable[] p, Variable[] d) {
        Variable[] q = free("q");
        Expression[] net = new Expression[q.length];
        Arrays.setAll(net, n -> d[n].times(-1).add(-1, q[n]));
        for (int g = 0; g < p.length; g++) {
            net[network.unitBus(g)].add(1, p[g]);
        }
        Arrays.stream(net).forEach(definition -> model.addEquality("", definition, 0));
        Islands islands = network.islands();
        for (Row row : relaxation.balances()) {
            Expression sum = new Expression();
            for (int n = 0; n < q.length; n++) {
                if (row.kind() == Row.Kind.BALANCE || islands.of(n) == islands.of(grid.busIndex(row.id()))) {
                    sum.add(1, q[n]);
                }
            }
            balances.put(row.id(), model.addEquality("balance", sum, -row.constant()));
        }
        return q;
    }

    /** (4c) to (4g). The product y·D is a variable of its own, which is 0 unless its segment is chosen. */
    private Constraint budget(List<Segment> segments, Variable[] p, Variable[] d) {
        double[] totals = relaxation.demandSet().totals();
        double highest = relaxation.demandSet().maximum(totals) + 1;
        double lowest = -relaxation
                        .demandSet()
                        .maximum(Arrays.stream(totals).map(total -> -total).toArray())
                - 1;
        Units units = relaxation.units();
        Expression overspend = new Expression();
        double dearest = 1;
        for (int g = 0; g < p.length; g++) {
            double cost = units.cost()[g];
            overspend.add(cost, p[g]);
            dearest += Math.max(cost * units.lower()[g], cost * units.upper()[g]);
        }
        Expression unassigned = Expression.sum(d);
        Expression choices = new Expression();
        for (Segment segment : segments) {
            Variable y = model.addBinary("y");
            Variable yD = model.addVariable("yD", -Model.INFINITY, Model.INFINITY);
            pieces.add(new Piece(
                    y,
                    model.addAtLeast("", yD.times(1).add(-Math.max(lowest, segment.from()), y), 0),
                    model.addAtMost("", yD.times(1).add(-Math.min(highest, segment.to()), y), 0)));
            overspend
                    .add(segment.hasBudget() ? -segment.intercept() : -dearest, y)
                    .add(-segment.slope(), yD);
            unassigned.add(-1, yD);
            choices.add(1, y);
        }
        model.addEquality("total demand", unassigned, 0);
        model.addEquality("one segment", choices, 1);
        return model.addAtMost("budget", overspend, 0);
    }

    private Variable[] free(String name) {
        return Stream.generate(() -> model.addVariable(name, -Model.INFINITY, Model.INFINITY))
                .limit(network.buses())
                .toArray(Variable[]::new);
    }
}
