package org.gridsieve.internal.relaxation;

import com.google.common.primitives.Doubles;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.demandset.Hull;
import org.gridsieve.internal.shared.physics.Vectors;

/**
 * What the generators that vary can give within a demand set. Under the box that is the most that each ever could. Under the hull
 * it is mixed by the same weights as the demand, which takes a row for each: {@code output − Σ weight × past availability ≤ margin}.
 */
public final class AvailabilityRows {
    /**
     * One generator's row.
     *
     * @param unit its position among the devices
     * @param id its name
     * @param past its availability in each period of the hull, in the hull's order
     * @param margin the MW that it may give beyond their mixture
     */
    public record Ceiling(int unit, String id, double[] past, double margin) {
        double at(double[] coordinates) {
            return margin + Vectors.dot(past, coordinates);
        }
    }

    private final Map<Integer, Double> highest = new HashMap<>();
    private final Map<String, Ceiling> ceilings = new LinkedHashMap<>();

    /** Takes the past periods, in the hull's order if there is one. */
    AvailabilityRows(Grid grid, List<Period> periods, Optional<Hull> hull, double margin) {
        List<String> units =
                periods.isEmpty() ? List.of() : periods.get(0).availability().units();
        for (int k = 0; k < units.size(); k++) {
            int position = k;
            int unit = grid.generatorIndex(units.get(k));
            Generator generator = grid.generators().get(unit);
            double[] past = periods.stream()
                    .mapToDouble(period -> grid.equipment()
                            .ceiling(generator, period.availability().at(position)))
                    .toArray();
            double peak = Doubles.max(past);
            double scale = hull.map(Hull::scale).orElse(1.0);
            highest.put(unit, (scale + margin) * peak);
            if (hull.isPresent() && Doubles.min(past) < scale * peak) {
                ceilings.put(units.get(k), new Ceiling(unit, units.get(k), past, margin * peak));
            }
        }
    }

    /** Returns the rows, of which there are none under the box. */
    public Collection<Ceiling> ceilings() {
        return ceilings.values();
    }

    /** Returns a generator's row. */
    public Ceiling ceiling(String id) {
        return Objects.requireNonNull(ceilings.get(id));
    }

    Map<Integer, Double> highest() {
        return highest;
    }

    Map<Integer, Double> at(double[] coordinates) {
        return ceilings().stream().collect(Collectors.toMap(Ceiling::unit, ceiling -> ceiling.at(coordinates)));
    }
}
