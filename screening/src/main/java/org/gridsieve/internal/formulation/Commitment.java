package org.gridsieve.internal.formulation;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.modelling.SparseRow;
import org.gridsieve.internal.shared.physics.Device;
import org.gridsieve.internal.shared.physics.UnitRanges;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.Result;

/**
 * (1d, 1f): {@code pmin[g] × u[g] ≤ p[g] ≤ pmax[g] × u[g]} with a binary {@code u[g]}, for the units where running is a decision. The
 * linear relaxation has a {@code u[g]} only where the cost depends on it.
 */
final class Commitment {
    private final Model model;
    private final UnitRanges units;
    private final Dispatch dispatch;
    private final Map<Integer, Integer> statuses = new TreeMap<>();
    private boolean binary;

    Commitment(Model model, UnitRanges units, Dispatch dispatch) {
        this.model = model;
        this.units = units;
        this.dispatch = dispatch;
    }

    /** Returns a unit's column {@code u[g]}, which is added with its rows when first asked for. */
    int status(int g) {
        return statuses.computeIfAbsent(g, unused -> {
            Device unit = units.devices().get(g);
            if (!units.isBounded(g)) {
                throw new InputException(
                        "nothing bounds the output of generator " + unit.id() + "; give it a finite pmin and pmax");
            }
            int on = model.addColumn("u_" + unit.id(), 0, 1, 0);
            double least = Math.max(unit.least(), units.lower()[g]);
            double most = Math.min(unit.most(), units.upper()[g]);
            new SparseRow().add(g, 1).add(on, -least).toRow(model, "pmin_" + unit.id(), 0, Model.INFINITY);
            new SparseRow().add(g, 1).add(on, -most).toRow(model, "pmax_" + unit.id(), -Model.INFINITY, 0);
            return on;
        });
    }

    void addBinaries() {
        binary = true;
        IntStream.range(0, units.count())
                .filter(g -> units.devices().get(g).needsCommitment())
                .forEach(g -> model.setInteger(status(g), true));
    }

    /** Confines a unit to running, or to being off. */
    void commit(int g, boolean on) {
        Device unit = units.devices().get(g);
        dispatch.confine(g, on ? unit.least() : 0, on ? unit.most() : 0);
        bound(g, on ? 1 : 0, on ? 1 : 0);
    }

    /** Leaves a unit its own bounds alone. */
    void release(int g) {
        dispatch.confine(g, -Model.INFINITY, Model.INFINITY);
        bound(g, 0, 1);
    }

    /** Returns for each unit by how many MW a solution is from being either off or on. */
    double[] doubts(Result result) {
        double[] doubts = new double[units.count()];
        for (int g = 0; g < doubts.length; g++) {
            Device unit = units.devices().get(g);
            doubts[g] = unit.switchable() ? unit.distanceFromAllowed(result.value(g)) : 0;
        }
        statuses.forEach((g, on) -> {
            // A unit that gives nothing is off, whatever its status says.
            double size =
                    Math.min(Math.abs(result.value(g)), (1 - result.value(on)) * (units.upper()[g] - units.lower()[g]));
            doubts[g] = Math.max(doubts[g], size);
        });
        return doubts;
    }

    /** Returns the outputs of a solution, with those of units that are off, or barely on, made exact in a MILP. */
    double[] outputs(Result result) {
        double[] outputs = Arrays.copyOf(result.values(), units.count());
        if (binary) {
            statuses.forEach((g, on) -> outputs[g] = result.value(on) < 0.5
                    ? 0
                    : Doubles.constrainToRange(
                            outputs[g],
                            units.devices().get(g).least(),
                            units.devices().get(g).most()));
        }
        return outputs;
    }

    /** Fills in the statuses of a point that holds its outputs. */
    void complete(double[] point) {
        statuses.forEach((g, on) -> point[on] = point[g] == 0 ? 0 : 1);
    }

    private void bound(int g, double lower, double upper) {
        Integer on = statuses.get(g);
        if (on != null) {
            model.setBounds(on, lower, upper);
        }
    }
}
