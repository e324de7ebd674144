package org.gridsieve.grid;

import java.io.Serializable;

/**
 * What the full model knows of a generator, beyond its bus and its bounds.
 *
 * @param cost its cost while it runs, in place of {@link Generator#cost}
 * @param mustRun whether it may never be off
 * @param dynamics what ties its periods together
 */
public record UnitDetail(CostFunction cost, boolean mustRun, Dynamics dynamics) implements Serializable {
    /** Returns what the linear model takes a generator to be. */
    public static UnitDetail plain(Generator unit) {
        return new UnitDetail(CostFunction.of(0, unit.cost(), 0), false, Dynamics.NONE);
    }
}
