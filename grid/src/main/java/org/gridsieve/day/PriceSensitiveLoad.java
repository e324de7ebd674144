package org.gridsieve.day;

import java.io.Serializable;

/**
 * A load that is served only as far as that pays.
 *
 * @param id its name
 * @param bus where it draws
 * @param demand the most that it takes
 * @param revenue what it pays for each MW
 */
public record PriceSensitiveLoad(String id, String bus, Series demand, Series revenue) implements Serializable {
    void check(int steps) {
        String load = "price-sensitive load " + id;
        Rules.fit(load, steps, demand, revenue);
        Rules.finite("the demand and the revenue of " + load, demand, revenue);
        Rules.notNegative("the demand of " + load, demand);
    }
}
