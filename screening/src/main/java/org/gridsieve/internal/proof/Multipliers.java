package org.gridsieve.internal.proof;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gridsieve.internal.relaxation.Relaxation;
import org.gridsieve.internal.relaxation.Row;
import org.gridsieve.screening.Certificate;

/** Turns a solver's duals into a certificate. They are only a suggestion until {@link RemovalRule} has checked them. */
public final class Multipliers {
    private Multipliers() {}

    /** Gathers a multiplier for each row. Those on a side that their row does not bound are dropped. */
    public static Certificate gather(Relaxation relaxation, List<Row> rows, IntToDoubleFunction duals) {
        Map<Row.Kind, Map<String, Double>> byKind = new EnumMap<>(Row.Kind.class);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double multiplier = duals.applyAsDouble(i);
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
}
