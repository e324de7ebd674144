package org.gridsieve.internal.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gridsieve.internal.network.Deadline;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SparseRow;
import org.gridsieve.internal.network.Units;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Sense;
import org.gridsieve.screening.Certificate;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.Termination;
import org.jspecify.annotations.Nullable;

/** Searches a whole region for a point, by letting every row be broken and breaking the worst as little as possible. */
final class Feasibility {
    private static final int ROWS_PER_ROUND = 20;

    /**
     * What the search ended with.
     *
     * @param anchor a confirmed point, if there is one
     * @param emptiness confirmed proof that there is none, if there is proof
     * @param timedOut whether the time ran out
     */
    record Finding(@Nullable Anchor anchor, @Nullable Certificate emptiness, boolean timedOut) {}

    private final Slice slice;
    private final Relaxation relaxation;
    private final Model model = new Model();
    private final List<Row> rows = new ArrayList<>();
    private final int firstDemand;
    private final int firstRow;
    private final int excess;

    Feasibility(Slice slice) {
        this.slice = slice;
        relaxation = slice.relaxation();
        Units units = relaxation.units();
        for (int unit = 0; unit < units.count(); unit++) {
            model.addColumn("", units.lower()[unit], units.upper()[unit], 0);
        }
        firstDemand = relaxation.demandSet().addTo(model);
        excess = model.addColumn("excess", 0, Model.INFINITY, -1);
        model.setSense(Sense.MAXIMIZE);
        firstRow = model.rows();
        slice.rows().forEach(this::add);
    }

    Finding search(Solver solver, Deadline deadline) {
        Network network = relaxation.network();
        DemandSet demandSet = relaxation.demandSet();
        BitSet added = new BitSet();
        while (true) {
            Result result = solver.solve(model, deadline.options());
            if (!result.isOptimal()) {
                return new Finding(null, null, result.termination() == Termination.TIME_LIMIT);
            }
            if (result.hasDuals()) {
                Certificate prices = slice.certificate(rows, i -> result.dual(firstRow + i));
                double bound = slice.lagrangian(relaxation.balance(), 0, prices).bound(0);
                if (Double.isFinite(bound) && bound < -1e-6) {
                    return new Finding(null, prices, false);
                }
            }
            double[] outputs = Arrays.copyOf(result.values(), firstDemand);
            double[] coordinates = demandSet.clip(Arrays.copyOfRange(result.values(), firstDemand, excess));
            double[] flows = network.flows(outputs, demandSet.demand(coordinates));
            int[] broken = network.overloaded(flows, limit -> !added.get(limit / 2), 0, ROWS_PER_ROUND);
            if (broken.length == 0) {
                return new Finding(Anchor.confirm(slice, outputs, coordinates).orElse(null), null, false);
            }
            for (int limit : broken) {
                added.set(limit / 2);
                add(relaxation.line(limit / 2));
            }
        }
    }

    private void add(Row row) {
        if (Double.isFinite(row.upper())) {
            add(row, -1, -Model.INFINITY, row.upper());
        }
        if (Double.isFinite(row.lower())) {
            add(row, 1, row.lower(), Model.INFINITY);
        }
    }

    private void add(Row row, double give, double lower, double upper) {
        rows.add(row);
        new SparseRow()
                .addAll(0, 1, row.units())
                .addAll(firstDemand, 1, row.demand())
                .add(excess, give)
                .toRow(model, "", lower - row.constant(), upper - row.constant());
    }
}
