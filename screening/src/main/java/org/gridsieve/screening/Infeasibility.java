package org.gridsieve.screening;

import java.io.Serializable;

/** A proof that one period cannot be served, which arithmetic alone can check. */
public sealed interface Infeasibility extends Serializable {
    /**
     * Shows that not even the linear relaxation has a point.
     *
     * @param certificate multipliers on balances and limits that bound 0 by a negative number
     */
    record Contradiction(Certificate certificate) implements Infeasibility {}

    /**
     * Takes the two states of one unit in turn.
     *
     * @param unit the generator's id
     * @param off the proof for when it is off
     * @param on the proof for when it runs
     */
    record Split(String unit, Infeasibility off, Infeasibility on) implements Infeasibility {}
}
