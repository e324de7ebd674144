package org.gridsieve.screening;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.primitives.ImmutableDoubleArray;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One convex part of the operating points that were screened over, with a point that shows it is not empty.
 *
 * @param segment its range of total demand and its budget
 * @param outputs the point's output for each generator, then for each link, and then for each storage unit
 * @param demand under the box, the point's demand by bus id; under the hull, what it adds to the mixture within a margin
 * @param weights under the hull, the point's weight on past periods by position from 0; otherwise empty
 */
public record Region(Segment segment, List<Double> outputs, Map<String, Double> demand, Map<Integer, Double> weights)
        implements Serializable {
    /** Takes immutable copies. */
    public Region {
        Objects.requireNonNull(segment);
        outputs = ImmutableDoubleArray.copyOf(outputs).asList();
        demand = ImmutableSortedMap.copyOf(demand);
        weights = ImmutableSortedMap.copyOf(weights);
    }
}
