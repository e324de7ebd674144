package org.gridsieve.internal.fast;

import org.gridsieve.internal.region.Anchor;
import java.util.ArrayList;
import java.util.BitSet;
import org.gridsieve.screening.Certificate;
import org.gridsieve.internal.region.Lagrangian;
import java.util.List;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.Result;
import org.gridsieve.internal.region.Row;
import org.gridsieve.milp.Sense;
import org.gridsieve.internal.network.SparseRow;
import org.gridsieve.internal.region.Vectors;
/** Pushes one line's flow as far as the moves and the rows that have been added so far allow. */
final class TinyLp {
    private static final int MIXTURE_ROW = 0;

    private final Anchor anchor;
    private final Moves moves;
    private final Row target;
    private final int sign;
    private final double targetOrigin;
    private final Model model = new Model();
    private final SparseRow entries = new SparseRow();
    private final List<Row> rows = new ArrayList<>();
    private final List<Double> origins = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private final BitSet lines = new BitSet();

    TinyLp(Anchor anchor, Row target, int sign) {
        this.anchor = anchor;
        this.target = target;
        this.sign = sign;
        moves = new Moves(anchor);
        targetOrigin = moves.origin(target.demand());
        model.setSense(Sense.MAXIMIZE);
        entries.toRow(model, "mixture", -Model.INFINITY, 1);
        anchor.slice().rows().forEach(row -> add(row, row.at(anchor.point())));
    }

    Model model() {
        return model;
    }

    boolean hasLine(int line) {
        return lines.get(line);
    }

    void addLine(int line) {
        lines.set(line);
        add(anchor.slice().relaxation().line(line), anchor.flows()[line]);
    }

    /** Adds the moves that gain most at these prices, and returns whether there were any. */
    boolean addMoves(Lagrangian prices, int singles, int mixtures) {
        List<Shortlist> lists = List.of(new Shortlist(singles, taken), new Shortlist(mixtures, taken));
        moves.rank(prices, lists.get(0), lists.get(1));
        int before = columns.size();
        for (Shortlist list : lists) {
            for (int move : list.moves()) {
                entries.add(MIXTURE_ROW, moves.isMixture(move) ? 1 : 0);
                for (int i = 0; i < rows.size(); i++) {
                    entries.add(i + 1, moves.effect(move, rows.get(i), origins.get(i)));
                }
                entries.toColumn(model, 0, moves.length(move), sign * moves.effect(move, target, targetOrigin));
                columns.add(move);
                taken.set(move);
            }
        }
        return columns.size() > before;
    }

    /** Returns the solver's duals as multipliers. They are only a suggestion until the bound is recomputed. */
    Certificate prices(Result result) {
        return anchor.slice().certificate(rows, i -> result.dual(i + 1));
    }

    /** Returns the flows after a share of the solver's moves. */
    double[] flows(Result result, double share) {
        double[] flows = anchor.flows().clone();
        Vectors.add(flows, share, moves.flowChanges(columns, result.values()));
        return flows;
    }

    private void add(Row row, double value) {
        double origin = moves.origin(row.demand());
        for (int k = 0; k < columns.size(); k++) {
            entries.add(k, moves.effect(columns.get(k), row, origin));
        }
        // The anchor may break a row by a rounding error, and staying there must remain feasible.
        entries.toRow(model, "", Math.min(0, row.lower() - value), Math.max(0, row.upper() - value));
        rows.add(row);
        origins.add(origin);
    }
}
