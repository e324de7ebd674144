package org.gridsieve.screening;

import java.io.Serializable;
import java.util.List;

/**
 * What a screening found for the limits after a contingency. A pair that is neither retained nor has a proof of its own
 * follows from the capacities and the ranges, by interval arithmetic.
 *
 * @param ratings the fingerprint of the emergency ratings
 * @param skipped the ids of the contingencies that split the grid, for which nothing is promised
 * @param funnel how many limits each step left
 * @param retained the limits that stay, by line and then by contingency, each with its emergency rating as its capacity
 * @param ranges bounds on intact flows
 * @param proofs for the removed pairs that the ranges leave open
 */
public record PairScreening(
        String ratings, List<String> skipped, Funnel funnel, List<Verdict> retained, List<Proof> ranges, Proofs proofs)
        implements Serializable {
    /** Takes immutable copies. */
    public PairScreening {
        skipped = List.copyOf(skipped);
        retained = List.copyOf(retained);
        ranges = List.copyOf(ranges);
    }
}
