package org.gridsieve.internal.region;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gridsieve.grid.Grid;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Segment;

/** The relaxation within one segment of the budget: a convex region, which may be empty. */
public final class Slice {
    private final Relaxation relaxation;
    private final Segment segment;
    private final Row total;
    private final Row budget;
    private final List<Row> rows;

    /** Describes the region. */
    public Slice(Relaxation relaxation, Segment segment) {
        this.relaxation = relaxation;
        this.segment = segment;
        total = relaxation.total(segment);
        budget = relaxation.budget(segment);
        Stream<Row> binding =
                Stream.of(total, budget).filter(row -> Double.isFinite(row.lower()) || Double.isFinite(row.upper()));
        rows = Stream.concat(relaxation.balances().stream(), binding).toList();
    }

    /** Returns the relaxation that this is a part of. */
    public Relaxation relaxation() {
        return relaxation;
    }

    /** Returns the segment. */
    public Segment segment() {
        return segment;
    }

    /** Returns every row but the lines'. */
    public List<Row> rows() {
        return rows;
    }

    /** Gathers a multiplier for each row into a certificate. Those that no bound of their row backs are dropped. */
    public Certificate certificate(List<Row> priced, IntToDoubleFunction multipliers) {
        Map<Row.Kind, Map<String, Double>> byKind = new EnumMap<>(Row.Kind.class);
        for (int i = 0; i < priced.size(); i++) {
            Row row = priced.get(i);
            double multiplier = multipliers.applyAsDouble(i);
            if (Math.abs(multiplier) > 1e-13 && Double.isFinite(multiplier > 0 ? row.upper() : row.lower())) {
                byKind.computeIfAbsent(row.kind(), kind -> new HashMap<>()).merge(row.id(), multiplier, Double::sum);
            }
        }
        ToDoubleFunction<Row.Kind> single =
                kind -> byKind.getOrDefault(kind, Map.of()).getOrDefault("", 0.0);
        return new Certificate(
                single.applyAsDouble(Row.Kind.BALANCE),
                byKind.getOrDefault(Row.Kind.ISLAND, Map.of()),
                single.applyAsDouble(Row.Kind.BUDGET) / relaxation.costScale(),
                single.applyAsDouble(Row.Kind.TOTAL),
                byKind.getOrDefault(Row.Kind.LINE, Map.of()));
    }

    /** Returns {@code sign × objective} with the certificate's multiples of the rows' slack added. */
    public Lagrangian lagrangian(Row objective, int sign, Certificate certificate) {
        Lagrangian sum = new Lagrangian(relaxation, objective, sign);
        sum.price(relaxation.balance(), certificate.balance());
        if (!certificate.islands().isEmpty()) {
            relaxation
                    .balances()
                    .forEach(row -> sum.price(row, certificate.islands().getOrDefault(row.id(), 0.0)));
        }
        sum.price(budget, certificate.budget() * relaxation.costScale());
        sum.price(total, certificate.total());
        Grid grid = relaxation.network().grid();
        certificate.lines().forEach((id, multiplier) -> {
            int line = grid.lineIndex(id);
            sum.price(relaxation.line(line), multiplier);
        });
        return sum;
    }

    /** Returns by how many MW a point, with these flows, breaks its worst row. NaN never passes for small. */
    double violation(Point point, double[] flows) {
        double worst = 0;
        for (Row row : rows) {
            double value = row.at(point);
            worst = Math.max(worst, Math.max(value - row.upper(), row.lower() - value));
        }
        worst = Math.max(worst, Math.abs(relaxation.balance().at(point)));
        for (int line = 0; line < flows.length; line++) {
            worst = Math.max(worst, Math.abs(flows[line]) - relaxation.network().capacity(line));
        }
        return worst;
    }
}
