package org.gridsieve.internal.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.modelling.SparseRow;
import org.gridsieve.internal.shared.physics.UnitRanges;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.Result;

/** (1d, 1f): {@code pmin[g] × u[g] ≤ p[g] ≤ pmax[g] × u[g]} with a binary {@code u[g]}, for the units where running is a decision. */
public final class Commitment {
    private final Model model;
    private final List<Generator> generators;
    private final Map<Integer, Integer> binaries = new TreeMap<>();

    /** Starts with no binaries, which is the linear relaxation. */
    Commitment(Model model, Grid grid) {
        this.model = model;
        generators = grid.generators();
    }

    /** Returns whether a unit's range leaves out zero, so that running it is a decision. */
    public static boolean isNeededBy(Generator unit) {
        return unit.pmin() > 0 || unit.pmax() < 0;
    }

    void addBinaries(UnitRanges units) {
        for (int g = 0; g < units.count(); g++) {
            Generator unit = generators.get(g);
            if (!isNeededBy(unit)) {
                continue;
            }
            if (!units.isBounded(g)) {
                throw new InputException(
                        "nothing bounds the output of generator " + unit.id() + "; give it a finite pmin and pmax");
            }
            int on = model.addBinary("u_" + unit.id()).index();
            binaries.put(g, on);
            double least = Math.max(unit.pmin(), units.lower()[g]);
            double most = Math.min(unit.pmax(), units.upper()[g]);
            new SparseRow().add(g, 1).add(on, -least).toRow(model, "pmin_" + unit.id(), 0, Model.INFINITY);
            new SparseRow().add(g, 1).add(on, -most).toRow(model, "pmax_" + unit.id(), -Model.INFINITY, 0);
        }
    }

    /** Returns the outputs of a solution, with those of units that are off, or barely on, made exact. */
    double[] outputs(Result result) {
        double[] outputs = Arrays.copyOf(result.values(), generators.size());
        binaries.forEach((g, on) -> outputs[g] = result.value(on) < 0.5
                ? 0
                : Math.max(generators.get(g).pmin(), Math.min(generators.get(g).pmax(), outputs[g])));
        return outputs;
    }

    /** Returns a schedule as a value for each column of a model in shift-factor form. */
    double[] start(double[] outputs) {
        double[] start = Arrays.copyOf(outputs, model.columns());
        binaries.forEach((g, on) -> start[on] = outputs[g] == 0 ? 0 : 1);
        return start;
    }
}
