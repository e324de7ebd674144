package org.gridsieve.scheduling.internal.model;

import java.util.Set;

/**
 * How many of some thermal units may be on in a step.
 *
 * @param units their positions
 * @param step counted from 0
 * @param least the fewest
 * @param most the most
 */
public record UnitCount(Set<Integer> units, int step, int least, int most) {
    UnitGroup group() {
        return new UnitGroup(units, step);
    }
}
