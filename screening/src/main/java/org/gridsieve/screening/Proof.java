package org.gridsieve.screening;

import java.io.Serializable;
import java.util.List;
import org.gridsieve.grid.Limit;

/**
 * Certificates that bound the flow in one limit's direction.
 *
 * @param limit the line, the direction and perhaps the contingency
 * @param certificates one that serves all regions, or one for each
 */
public record Proof(Limit limit, List<Certificate> certificates) implements Serializable {
    /** Takes an immutable copy. */
    public Proof {
        certificates = List.copyOf(certificates);
    }
}
