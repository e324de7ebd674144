package org.gridsieve.internal.relaxation;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gridsieve.internal.demandset.OperatingPoint;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.screening.Region;

/**
 * A point of a polytope, as a rule well inside the limits. It shows that the polytope is not empty, and the fast engine
 * moves away from it. It may break rows by a solver's tolerance; bounds are then taken over a polytope widened by as much.
 *
 * @param polytope where it lies
 * @param point the outputs and the coordinates of the demand
 * @param demand its demand at each bus
 * @param flows its flows
 * @param violation by how many MW it breaks its worst row
 */
public record InteriorPoint(
        Polytope polytope, OperatingPoint point, double[] demand, double[] flows, double violation) {
    private static final double MOST_VIOLATION = 1e-4;

    /** Restores a point from a {@link Region}, which is the stored form of a polytope with its point. */
    public static InteriorPoint of(Relaxation relaxation, Region region) {
        OperatingPoint point = new OperatingPoint(
                relaxation.units().columns(Doubles.toArray(region.outputs())),
                relaxation.demandSet().coordinates(region));
        return at(new Polytope(relaxation, region.segment()), point);
    }

    /** Restores the point of each region. */
    public static List<InteriorPoint> of(Relaxation relaxation, List<Region> regions) {
        return regions.stream().map(region -> of(relaxation, region)).toList();
    }

    /** Returns a solver's point, if arithmetic confirms that it lies in the polytope. */
    public static Optional<InteriorPoint> confirm(Polytope polytope, double[] outputs, double[] coordinates) {
        Offers units = polytope.relaxation().units();
        double[] clipped = new double[units.count()];
        Arrays.setAll(
                clipped, unit -> Doubles.constrainToRange(outputs[unit], units.lower()[unit], units.upper()[unit]));
        return Optional.of(at(polytope, new OperatingPoint(clipped, coordinates)))
                .filter(interior -> interior.violation <= MOST_VIOLATION);
    }

    /** Returns this point moved to a past period of the hull, with outputs cut to what was available. It is a place to start from, and as a rule infeasible. */
    public InteriorPoint movedTo(int period) {
        double[] coordinates = new double[point.coordinates().length];
        coordinates[period] = 1;
        double[] most = polytope.relaxation().unitsAt(coordinates).upper();
        Arrays.setAll(most, unit -> Math.min(most[unit], point.outputs()[unit]));
        return at(polytope, new OperatingPoint(most, coordinates));
    }

    /** Returns any point within the columns' bounds, however far it is from the polytope. */
    public static InteriorPoint at(Polytope polytope, OperatingPoint point) {
        return at(polytope, point, flows -> polytope.violation(point, flows));
    }

    /** The same with a violation that is known, which spares a scan of all limits. */
    public static InteriorPoint at(Polytope polytope, OperatingPoint point, double violation) {
        return at(polytope, point, flows -> violation);
    }

    private static InteriorPoint at(Polytope polytope, OperatingPoint point, ToDoubleFunction<double[]> violation) {
        double[] demand = polytope.relaxation().demandSet().demand(point.coordinates());
        double[] flows = polytope.relaxation().flows(point.outputs(), demand);
        return new InteriorPoint(polytope, point, demand, flows, violation.applyAsDouble(flows));
    }

    /** Returns the point with the largest violation. A certificate that serves all segments is checked against it. */
    public static InteriorPoint loosest(List<InteriorPoint> interiors) {
        return Collections.max(interiors, Comparator.comparingDouble(InteriorPoint::violation));
    }

    /** Returns the limits as this point's overflows ease them. */
    public Limits limits() {
        return polytope.relaxation().limitsAt(column -> point.outputs()[column]);
    }

    /** Returns the stored form. */
    public Region describe() {
        return polytope.relaxation()
                .demandSet()
                .describe(
                        polytope.segment(),
                        new OperatingPoint(
                                polytope.relaxation().units().outputs(point.outputs()),
                                point.coordinates(),
                                point.support()));
    }
}
