package org.gridsieve.internal.uc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridsieve.commitment.Form;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.network.Equations;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SparseRow;
import org.gridsieve.internal.network.Units;
import org.gridsieve.milp.Model;
import org.gridsieve.screening.Certificate;
import org.gridsieve.solver.Result;

/**
 * The paper's unit commitment model (1), built up in parts. It starts as the linear relaxation with no line limits.
 * Column {@code g} is the output of generator {@code g}.
 */
public final class Formulation {
    private final Network network;
    private final Grid grid;
    private final Units units;
    private final Form form;
    private final Model model = new Model();
    private final SparseRow entries = new SparseRow();
    private final Map<Integer, Integer> islandRows = new TreeMap<>();
    private final Map<Integer, Integer> busRows = new TreeMap<>();
    private final Map<Integer, Integer> lineRows = new TreeMap<>();
    private final Map<Integer, Integer> binaries = new TreeMap<>();
    private final BitSet limits = new BitSet();
    private Load load;
    private boolean elastic;

    /** Writes the objective (1a) and the balance (1b, 1c). */
    public Formulation(Network network, Units units, Form form, Load load) {
        this.network = network;
        this.units = units;
        this.form = form;
        this.load = load;
        grid = network.grid();
        Map<Integer, SparseRow> members = new TreeMap<>();
        for (int g = 0; g < units.count(); g++) {
            model.addColumn("p_" + grid.generators().get(g).id(), units.lower()[g], units.upper()[g], units.cost()[g]);
            members.computeIfAbsent(network.islands().of(network.unitBus(g)), island -> new SparseRow())
                    .add(g, 1);
        }
        // An island with load and no units keeps an empty row, so that the model is infeasible as it should be.
        IntStream.range(0, network.islands().count())
                .filter(island -> Math.abs(load.islandLoads()[island]) > ScheduleCheck.TOLERANCE)
                .forEach(island -> members.putIfAbsent(island, new SparseRow()));
        members.forEach((island, row) -> islandRows.put(
                island,
                row.toRow(
                        model,
                        "balance_"
                                + grid.buses()
                                        .get(network.islands().reference(island))
                                        .id(),
                        0,
                        0)));
        if (form == Form.ANGLE) {
            addAngles();
        }
        writeLoad(load);
    }

    /** Returns angles once the dense rows of so many limits would have some twenty times the entries of the grid itself. */
    public static Form fasterForm(Network network, int limits) {
        return (long) limits * network.grid().generators().size() > 20L * (network.buses() + network.lines())
                ? Form.ANGLE
                : Form.PTDF;
    }

    /** Returns whether a unit's range leaves out zero, so that running it is a decision. */
    static boolean needsCommitment(Generator unit) {
        return unit.pmin() > 0 || unit.pmax() < 0;
    }

    /** Returns the model. */
    public Model model() {
        return model;
    }

    /** Writes the commitment (1d, 1f), for the units where it is a decision. */
    public Formulation withBinaries() {
        for (int g = 0; g < units.count(); g++) {
            Generator unit = grid.generators().get(g);
            if (needsCommitment(unit)) {
                if (!units.isBounded(g)) {
                    throw new InputException(
                            "nothing bounds the output of generator " + unit.id() + "; give it a finite pmin and pmax");
                }
                int on = model.addBinary("u_" + unit.id()).index();
                binaries.put(g, on);
                entries.add(g, 1)
                        .add(on, -Math.max(unit.pmin(), units.lower()[g]))
                        .toRow(model, "pmin_" + unit.id(), 0, Model.INFINITY);
                entries.add(g, 1)
                        .add(on, -Math.min(unit.pmax(), units.upper()[g]))
                        .toRow(model, "pmax_" + unit.id(), -Model.INFINITY, 0);
            }
        }
        return this;
    }

    /** Writes the limits (1e) with these numbers. */
    public Formulation withLimits(IntStream numbers) {
        numbers.forEach(limit -> {
            limits.set(limit);
            if (!lineRows.containsKey(limit / 2)) {
                lineRows.put(limit / 2, addFlow(limit / 2));
            }
            boundFlow(limit / 2, Objects.requireNonNull(lineRows.get(limit / 2)));
        });
        return this;
    }

    /** Lets limits that are added from now on be exceeded, and minimises that. Cost only breaks ties. */
    Formulation withOverloads() {
        elastic = true;
        double weight = 1e-6 / units.costScale();
        IntStream.range(0, units.count()).forEach(g -> model.setObjective(g, weight * units.cost()[g]));
        return this;
    }

    /** Lets the balances, and limits that are added from now on, be broken, and minimises that alone. */
    Formulation withViolations() {
        elastic = true;
        IntStream.range(0, units.count()).forEach(g -> model.setObjective(g, 0));
        for (int row : islandRows.values()) {
            for (double sign : new double[] {1, -1}) {
                model.addColumn("", 0, Model.INFINITY, 1, new int[] {row}, new double[] {sign}, 1);
            }
        }
        return this;
    }

    /** Admits only schedules that cost at most this. */
    Formulation withCostBelow(double cost) {
        entries.addAll(0, 1, units.cost()).toRow(model, "cutoff", -Model.INFINITY, cost);
        return this;
    }

    /** Returns the duals of the model in shift-factor form, as multipliers on balances and limits. */
    Certificate multipliers(Result result) {
        Map<String, Double> islands = new HashMap<>();
        islandRows.forEach((island, row) -> islands.put(
                grid.buses().get(network.islands().reference(island)).id(), -result.dual(row)));
        Map<String, Double> lines = new HashMap<>();
        lineRows.forEach((line, row) -> {
            if (result.dual(row) != 0
                    && Double.isFinite(result.dual(row) > 0 ? model.rowLower(row) : model.rowUpper(row))) {
                lines.put(grid.lines().get(line).id(), -result.dual(row));
            }
        });
        return new Certificate(0, islands, 0, 0, lines);
    }

    /** Returns the numbers of the limits that are written. The caller does not change the set. */
    BitSet limits() {
        return limits;
    }

    /** Moves to another period's demand. */
    void setLoad(Load next) {
        if (!next.equals(load)) {
            writeLoad(next);
        }
    }

    private void writeLoad(Load next) {
        load = next;
        islandRows.forEach(
                (island, row) -> model.setRowBounds(row, next.islandLoads()[island], next.islandLoads()[island]));
        busRows.forEach((bus, row) -> {
            double value = network.equations().constant(network.equations().angle(bus)) - next.demand()[bus];
            model.setRowBounds(row, value, value);
        });
        lineRows.forEach(this::boundFlow);
    }

    /** Returns the outputs of a solution, with those of units that are off, or barely on, made exact. */
    double[] outputs(Result result) {
        double[] outputs = Arrays.copyOf(result.values(), units.count());
        binaries.forEach((g, on) -> {
            Generator unit = grid.generators().get(g);
            outputs[g] = result.value(on) < 0.5 ? 0 : Math.max(unit.pmin(), Math.min(unit.pmax(), outputs[g]));
        });
        return outputs;
    }

    /** Returns a value for each column of the model in shift-factor form, from a schedule. */
    double[] start(double[] outputs) {
        double[] start = Arrays.copyOf(outputs, model.columns());
        binaries.forEach((g, on) -> start[on] = outputs[g] == 0 ? 0 : 1);
        return start;
    }

    /** Keeps a unit's output within a range, in addition to its own bounds. */
    void confine(int g, double lower, double upper) {
        double low = Math.max(lower, units.lower()[g]);
        model.setBounds(g, low, Math.max(low, Math.min(upper, units.upper()[g])));
    }

    /** Fixes a unit as running or as off. */
    void commit(int g, boolean on) {
        Generator unit = grid.generators().get(g);
        confine(g, on ? unit.pmin() : 0, on ? unit.pmax() : 0);
    }

    /** Undoes {@link #confine} and {@link #commit}. */
    void release(int g) {
        confine(g, -Model.INFINITY, Model.INFINITY);
    }

    /** The states follow the units as columns. Each row but those of the reference buses is written. */
    private void addAngles() {
        Equations equations = network.equations();
        SparseRow[] rows = new SparseRow[equations.size() + 1];
        Arrays.setAll(rows, state -> new SparseRow());
        for (int state = 0; state < equations.size(); state++) {
            model.addColumn("angle_" + state, -Model.INFINITY, Model.INFINITY, 0);
            addStates(rows[state], equations.rows().get(state));
        }
        for (int g = 0; g < units.count(); g++) {
            rows[equations.angle(network.unitBus(g))].add(g, -1);
        }
        int first = model.rows();
        for (int state = 0; state < equations.size(); state++) {
            rows[state].toRow(model, "node_" + state, equations.constant(state), equations.constant(state));
        }
        IntStream.range(0, network.buses())
                .filter(bus -> equations.angle(bus) < equations.size())
                .forEach(bus -> busRows.put(bus, first + equations.angle(bus)));
    }

    private void addStates(SparseRow row, Map<Integer, Double> terms) {
        terms.forEach((state, coefficient) -> row.add(units.count() + state, coefficient));
    }

    private int addFlow(int line) {
        if (form == Form.ANGLE) {
            addStates(entries, network.equations().flow(line));
        } else {
            entries.addAll(0, 1, network.atUnits(network.shiftFactors(line)));
        }
        if (elastic) {
            entries.add(model.addColumn("", 0, Model.INFINITY, 1), 1)
                    .add(model.addColumn("", 0, Model.INFINITY, 1), -1);
        }
        return entries.toRow(model, "line_" + grid.lines().get(line).id(), -Model.INFINITY, Model.INFINITY);
    }

    private void boundFlow(int line, int row) {
        double known = form == Form.ANGLE ? network.equations().offset(line) : load.flows()[line];
        double capacity = network.capacity(line);
        model.setRowBounds(
                row,
                limits.get(2 * line + 1) ? -capacity - known : -Model.INFINITY,
                limits.get(2 * line) ? capacity - known : Model.INFINITY);
    }
}
