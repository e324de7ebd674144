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
 * @param transfers what each link takes from its first bus, in the grid's order
 * @param prices the cost of one more MW at each bus with the commitments fixed, in the grid's order. It is NaN in an island with no
 *     units, and the list is empty if the backend gives no duals in time
 */
public record Schedule(
        double cost, double gap, List<Double> outputs, List<Double> flows, List<Double> transfers, List<Double> prices)
        implements Serializable {
    /** Takes immutable copies. */
    public Schedule {
        outputs = ImmutableDoubleArray.copyOf(outputs).asList();
        flows = ImmutableDoubleArray.copyOf(flows).asList();
        transfers = ImmutableDoubleArray.copyOf(transfers).asList();
        prices = ImmutableDoubleArray.copyOf(prices).asList();
    }

    /** Creates a schedule with no links and no prices. */
    public Schedule(double cost, double gap, List<Double> outputs, List<Double> flows) {
        this(cost, gap, outputs, flows, List.of(), List.of());
    }
}
