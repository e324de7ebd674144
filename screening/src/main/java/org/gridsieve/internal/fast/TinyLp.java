package org.gridsieve.internal.fast;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SparseRow;
import org.gridsieve.internal.region.Anchor;
import org.gridsieve.internal.region.Lagrangian;
import org.gridsieve.internal.region.Row;
import org.gridsieve.internal.region.Vectors;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Sense;
import org.gridsieve.screening.Certificate;
import org.gridsieve.solver.Result;

/** Pushes one line's flow as far from an anchor as the columns and the rows that have been added so far allow. */
final class TinyLp {
    private final Anchor anchor;
    private final Row target;
    private final int sign;
    private final Bundles bundles;
    private final Mixtures mixtures;
    private final SparseRow entries = new SparseRow();
    private final List<Row> rows = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final BitSet lines = new BitSet();
    private double[] lengths = {};
    private Model model = new Model();

    TinyLp(Anchor anchor, Moves moves, Row target, int sign) {
        this.anchor = anchor;
        this.target = target;
        this.sign = sign;
        bundles = new Bundles(moves);
        mixtures = new Mixtures(anchor);
        for (Row row : anchor.slice().rows()) {
            rows.add(row);
            values.add(row.at(anchor.point()));
        }
    }

    Model model() {
        return model;
    }

    boolean hasLine(int line) {
        return lines.get(line);
    }

    void addLine(int line) {
        lines.set(line);
        rows.add(anchor.slice().relaxation().line(line));
        values.add(anchor.flows()[line]);
        write(rows.size() - 1);
    }

    /** Adds the columns that some prices favour, and returns whether there were any. */
    boolean addColumns(Lagrangian... prices) {
        for (Lagrangian favouring : prices) {
            bundles.refine(favouring);
            mixtures.extend(favouring);
        }
        if (bundles.count() + mixtures.count() == model.columns()) {
            return false;
        }
        lengths =
                IntStream.range(0, bundles.count()).mapToDouble(bundles::length).toArray();
        model = new Model();
        model.setSense(Sense.MAXIMIZE);
        double[] gains = effects(target);
        for (int column = 0; column < gains.length; column++) {
            boolean mixture = column >= lengths.length;
            entries.add(model.addColumn("", 0, mixture ? 1 : lengths[column], sign * gains[column]), mixture ? 1 : 0);
        }
        entries.toRow(model, "mixture", -Model.INFINITY, 1);
        IntStream.range(0, rows.size()).forEach(this::write);
        return true;
    }

    /** Returns the solver's duals as multipliers. They are only a suggestion until the bound is recomputed. */
    Certificate prices(Result result) {
        return anchor.slice().certificate(rows, i -> model.columns() == 0 ? 0 : result.dual(1 + i));
    }

    /** Returns the flows after a share of the solver's moves. */
    double[] flows(Result result, double share) {
        Network network = anchor.slice().relaxation().network();
        double[] injection = new double[network.buses()];
        for (int column = 0; column < model.columns(); column++) {
            double amount = share * result.value(column);
            if (amount != 0 && column < lengths.length) {
                bundles.apply(column, amount / lengths[column], injection);
            } else if (amount != 0) {
                mixtures.apply(column - lengths.length, amount, injection);
            }
        }
        double[] flows = network.flowChanges(injection);
        Vectors.add(flows, 1, anchor.flows());
        return flows;
    }

    /** A bundle's column is in MW moved, which keeps its entries the size of shift factors. */
    private double[] effects(Row row) {
        double[] effects = new double[lengths.length + mixtures.count()];
        for (int bundle = 0; bundle < lengths.length; bundle++) {
            effects[bundle] = bundles.effect(bundle, row) / lengths[bundle];
        }
        mixtures.addEffects(row, lengths.length, effects);
        return effects;
    }

    private void write(int i) {
        Row row = rows.get(i);
        // The anchor may break a row by a rounding error, and staying there must remain feasible.
        entries.addAll(0, 1, effects(row))
                .toRow(model, "", Math.min(0, row.lower() - values.get(i)), Math.max(0, row.upper() - values.get(i)));
    }
}
