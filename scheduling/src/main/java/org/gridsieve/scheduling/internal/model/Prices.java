package org.gridsieve.scheduling.internal.model;

import java.util.List;
import org.gridsieve.scheduling.internal.proof.StepMultipliers;
import org.gridsieve.scheduling.internal.unit.UnitPrices;

/**
 * Multipliers of the rows that join the units. For any such prices, {@code rest} plus each thermal unit's least net cost is a
 * lower bound on the cost of the whole day (Lagrangian relaxation; Muckstadt and Koenig 1977, Operations Research 25(3)).
 *
 * @param units what each thermal unit earns
 * @param rest the least that all but the thermal units adds to the Lagrangian, columns that no model holds included
 * @param multipliers those of each step, from which the other two follow
 */
public record Prices(List<UnitPrices> units, double rest, List<StepMultipliers> multipliers) {}
