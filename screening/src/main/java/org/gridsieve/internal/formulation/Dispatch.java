package org.gridsieve.internal.formulation;

import java.util.List;
import java.util.stream.IntStream;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.modelling.SparseRow;
import org.gridsieve.internal.shared.physics.UnitRanges;
import org.gridsieve.milp.Model;

/** (1a): a column {@code p[g]} for each generator's output, between off and its bounds, at its cost. They come first in a model. */
public final class Dispatch {
    private final Model model;
    private final List<Generator> generators;
    private final UnitRanges units;

    Dispatch(Model model, Grid grid, UnitRanges units) {
        this.model = model;
        this.units = units;
        generators = grid.generators();
        for (int g = 0; g < units.count(); g++) {
            model.addColumn("p_" + generators.get(g).id(), units.lower()[g], units.upper()[g], units.cost()[g]);
        }
    }

    /** Keeps a unit's output within a range, in addition to its own bounds and in place of any earlier range. */
    public void confine(int g, double lower, double upper) {
        double low = Math.max(lower, units.lower()[g]);
        model.setBounds(g, low, Math.max(low, Math.min(upper, units.upper()[g])));
    }

    /** Confines a unit to running, or to being off. */
    public void commit(int g, boolean on) {
        confine(g, on ? generators.get(g).pmin() : 0, on ? generators.get(g).pmax() : 0);
    }

    /** Leaves a unit its own bounds alone. */
    public void release(int g) {
        confine(g, -Model.INFINITY, Model.INFINITY);
    }

    /** {@code Σ cost[g] × p[g] ≤ most}. */
    void capCost(double most) {
        new SparseRow().addAll(0, 1, units.cost()).toRow(model, "cutoff", -Model.INFINITY, most);
    }

    /** Scales the costs in the objective so that the largest is this. */
    void weighCosts(double largest) {
        double weight = largest / units.costScale();
        IntStream.range(0, units.count()).forEach(g -> model.setObjective(g, weight * units.cost()[g]));
    }
}
