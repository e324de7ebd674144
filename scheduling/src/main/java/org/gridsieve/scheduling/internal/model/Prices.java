package org.gridsieve.scheduling.internal.model;

import com.google.common.collect.Streams;
import java.util.List;
import org.gridsieve.scheduling.internal.unit.UnitPrices;

/**
 * Multipliers of the rows that join the units. For any such prices, {@code rest} plus each thermal unit's least net cost is a
 * lower bound on the cost of the whole day (Lagrangian relaxation; Muckstadt and Koenig 1977, Operations Research 25(3)).
 *
 * @param units what each thermal unit earns
 * @param rest the least that all but the thermal units adds to the Lagrangian, columns that no model holds included
 */
public record Prices(List<UnitPrices> units, double rest) {
    /** Returns these prices moved a share of the way to others. The rest is concave in them, so its mixture errs low. */
    public Prices towards(Prices other, double share) {
        return new Prices(
                Streams.zip(units.stream(), other.units.stream(), (mine, theirs) -> mine.towards(theirs, share))
                        .toList(),
                rest + share * (other.rest - rest));
    }
}
