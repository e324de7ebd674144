package org.gridsieve.day;

import java.io.Serializable;
import org.gridsieve.grid.InputException;

/**
 * A link whose flow the schedule chooses.
 *
 * @param id its name
 * @param from the bus that a positive flow leaves
 * @param to the bus that it enters
 * @param efficiency the share of the flow that arrives
 * @param curve the range of the flow, and its cost in a step
 */
public record DcLink(String id, String from, String to, double efficiency, CostCurve curve) implements Serializable {
    /** Refuses a link that makes no sense, with an {@link InputException}. */
    public DcLink {
        Rules.require(
                !from.equals(to) && Double.isFinite(efficiency),
                "link " + id + " needs two buses and a finite efficiency");
    }
}
