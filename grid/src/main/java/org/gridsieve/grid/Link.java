package org.gridsieve.grid;

import java.io.Serializable;

/**
 * A DC link, whose flow is chosen freely. It takes the flow from one bus, and gives {@code efficiency} times as much to another,
 * which may be in another island.
 *
 * @param id its name
 * @param from the bus that a positive flow leaves
 * @param to the bus that it enters
 * @param least the lowest flow, which is negative if the link works both ways. Backwards, a loss is a gain, as in MATPOWER and PyPSA; a lossy link that works both ways is better given as two
 * @param most the highest flow
 * @param efficiency the share of the flow that arrives
 * @param cost of the flow
 */
public record Link(String id, String from, String to, double least, double most, double efficiency, CostFunction cost)
        implements Serializable {
    /** Refuses a link that makes no sense, with an {@link InputException}. */
    public Link {
        if (from.equals(to)) {
            throw new InputException("link " + id + " joins bus " + from + " to itself");
        }
        if (!(least <= most && Double.isFinite(most - least + efficiency))) {
            throw new InputException(
                    "link " + id + " needs finite bounds, the lower one first, and a finite efficiency");
        }
    }
}
