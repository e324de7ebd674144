package org.gridsieve.internal.proof;

import java.util.List;
import org.gridsieve.internal.relaxation.InteriorPoint;
import org.gridsieve.internal.relaxation.Row;
import org.gridsieve.screening.Certificate;

/**
 * The one test by which a limit is removed: a {@link Lagrangian} bound keeps its flow strictly below its rating.
 *
 * <p>Why all such limits can go at once, though each bound may lean on the others: suppose that a point of the reduced
 * problem broke one. The polytope is convex and has a point, so the straight path from that point to this one leaves the
 * polytope somewhere. There it is still in the polytope, and the flow of a removed limit equals its rating, which the
 * bound rules out. That is why the rule asks for an {@link InteriorPoint}, and why a tie is retained.
 */
public final class RemovalRule {
    /** A limit is removed only if its flow stays below this share of its rating. */
    public static final double THRESHOLD = 1 - 1e-6;

    private RemovalRule() {}

    /** Returns whether a Lagrangian of a flow stays below the rating in its row, throughout a point's polytope. */
    public static boolean holds(InteriorPoint interior, Lagrangian lagrangian, Row flow) {
        return holds(lagrangian.bound(interior.violation()), flow.rating());
    }

    /** Returns whether a proved bound on a flow is below its rating. For a pair it may be a sum of such bounds on intact flows. */
    public static boolean holds(double bound, double rating) {
        return Double.isFinite(bound) && bound < THRESHOLD * rating;
    }

    /** Returns whether a certificate keeps a flow, with this sign, below its rating throughout a point's polytope. */
    public static boolean holds(InteriorPoint interior, Certificate certificate, Row flow, int sign) {
        return holds(interior, Lagrangian.of(interior.polytope(), flow, sign, certificate), flow);
    }

    /** Returns whether certificates do so in every segment: one that serves them all, or one for each. */
    public static boolean holds(List<InteriorPoint> interiors, List<Certificate> certificates, Row flow, int sign) {
        return holds(bound(interiors, certificates, flow, sign), flow.rating());
    }

    /** Returns the bound that such certificates give over all segments, or infinity if they give none. */
    public static double bound(List<InteriorPoint> interiors, List<Certificate> certificates, Row flow, int sign) {
        List<InteriorPoint> points =
                certificates.size() == 1 && certificates.get(0).servesAllRegions()
                        ? List.of(InteriorPoint.loosest(interiors))
                        : interiors;
        if (certificates.size() != points.size()) {
            return Double.POSITIVE_INFINITY;
        }
        double bound = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < points.size(); k++) {
            double own = Lagrangian.of(points.get(k).polytope(), flow, sign, certificates.get(k))
                    .bound(points.get(k).violation());
            bound = Math.max(bound, Double.isFinite(own) ? own : Double.POSITIVE_INFINITY);
        }
        return bound;
    }
}
