package org.gridsieve.day;

import java.io.Serializable;

/**
 * A line's limits in each step. It has one overflow for each step, which eases its normal and all its emergency limits.
 *
 * @param normal the most flow on the intact grid; infinity if there is no limit
 * @param emergency the most flow after a contingency; infinity if there is no limit
 * @param penalty the cost of each MW of overflow; infinity makes the limits hard
 */
public record LineRating(Series normal, Series emergency, Series penalty) implements Serializable {
    void check(String line, int steps) {
        Rules.fit("line " + line, steps, normal, emergency, penalty);
        Rules.notNegative("the limits and the penalty of line " + line, normal, emergency, penalty);
    }
}
