package org.gridsieve.day;

import java.io.Serializable;

/**
 * A unit with a range for each step and no other rule, such as a wind farm.
 *
 * @param id its name
 * @param bus where it feeds in
 * @param minimum the least output
 * @param maximum the most output
 * @param cost for each MW
 */
public record ProfiledUnit(String id, String bus, Series minimum, Series maximum, Series cost) implements Serializable {
    void check(int steps) {
        String unit = "profiled unit " + id;
        Rules.fit(unit, steps, minimum, maximum, cost);
        Rules.finite("the range and the cost of " + unit, minimum, maximum, cost);
        Rules.ordered(unit, steps, minimum, maximum);
    }
}
