package org.gridsieve.commitment;

import com.google.common.primitives.ImmutableDoubleArray;
import java.io.Serializable;
import java.util.List;

/**
 * A dispatch that has been checked against the balance, the units' bounds and the lines' limits.
 *
 * @param cost its cost
 * @param gap the share of the cost by which the optimum may be lower; infinity if nothing is proved
 * @param outputs each generator's output, in the grid's order; 0 for one that is off
 * @param flows each line's flow, in the grid's order
 */
public record Schedule(double cost, double gap, List<Double> outputs, List<Double> flows) implements Serializable {
    /** Takes immutable copies. */
    public Schedule {
        outputs = ImmutableDoubleArray.copyOf(outputs).asList();
        flows = ImmutableDoubleArray.copyOf(flows).asList();
    }
}
