package org.gridsieve.internal.region;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridsieve.internal.network.Units;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Region;

/**
 * A region with a point in it. Over an empty region every bound holds and every limit would go, so nothing is removed
 * without one. The point may break rows by a solver's tolerance; bounds are then taken over a region widened by as much.
 *
 * @param slice the region
 * @param point the point
 * @param demand the point's demand at each bus
 * @param flows the point's flows
 * @param slack by how many MW it breaks its worst row
 */
public record Anchor(Slice slice, Point point, double[] demand, double[] flows, double slack) {
    /** A limit is removed only if its flow stays below this share of the capacity, so that a tie is retained. */
    public static final double THRESHOLD = 1 - 1e-6;

    private static final double MOST_SLACK = 1e-4;

    /** Restores a stored region. */
    public static Anchor of(Relaxation relaxation, Region region) {
        Point point = new Point(
                Doubles.toArray(region.outputs()), relaxation.demandSet().coordinates(region));
        return at(new Slice(relaxation, region.segment()), point);
    }

    /** Returns a solver's point as an anchor, if arithmetic confirms that it lies in the region. */
    static Optional<Anchor> confirm(Slice slice, double[] outputs, double[] coordinates) {
        Units units = slice.relaxation().units();
        double[] clipped = new double[units.count()];
        Arrays.setAll(
                clipped, unit -> Doubles.constrainToRange(outputs[unit], units.lower()[unit], units.upper()[unit]));
        return Optional.of(at(slice, new Point(clipped, coordinates))).filter(anchor -> anchor.slack <= MOST_SLACK);
    }

    private static Anchor at(Slice slice, Point point) {
        double[] demand = slice.relaxation().demandSet().demand(point.coordinates());
        double[] flows = slice.relaxation().network().flows(point.outputs(), demand);
        return new Anchor(slice, point, demand, flows, slice.violation(point, flows));
    }

    /** Returns the anchor with the most slack. A certificate that serves all regions is checked against it. */
    public static Anchor loosest(List<Anchor> anchors) {
        return Collections.max(anchors, Comparator.comparingDouble(Anchor::slack));
    }

    /** Returns the region as it is stored. */
    public Region describe() {
        return slice.relaxation().demandSet().describe(slice.segment(), point);
    }

    /** Returns whether a certificate keeps a line's flow, with this sign, below its limit throughout the region. */
    public boolean proves(Certificate certificate, Row line, int sign) {
        return proves(slice.lagrangian(line, sign, certificate), line);
    }

    /** Returns whether a Lagrangian of a line's flow stays below its limit. */
    public boolean proves(Lagrangian lagrangian, Row line) {
        double bound = lagrangian.bound(slack);
        return Double.isFinite(bound) && bound < THRESHOLD * line.upper();
    }
}
