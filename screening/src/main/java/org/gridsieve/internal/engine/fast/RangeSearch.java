package org.gridsieve.internal.engine.fast;

import java.util.List;
import java.util.function.BiFunction;
import org.gridsieve.internal.demandset.Envelope;
import org.gridsieve.internal.proof.Lagrangian;
import org.gridsieve.internal.proof.Multipliers;
import org.gridsieve.internal.proof.RangeBound;
import org.gridsieve.internal.relaxation.InteriorPoint;
import org.gridsieve.internal.relaxation.Relaxation;
import org.gridsieve.internal.relaxation.Row;
import org.gridsieve.internal.shared.limits.MonitoredFlow;
import org.gridsieve.internal.shared.physics.Vectors;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Segment;

/** Bounds every intact flow of one polytope at a fixed load, in closed form. The further a line is from its rating, the less care it gets. */
public final class RangeSearch {
    /** A bound is good enough if it takes up no more than this share of the room between the point's flow and the rating. */
    private static final double ENOUGH = 0.4;

    /** Otherwise it is found to this share of the rating. */
    private static final double PRECISION = 0.03;

    /** The most room that a line is credited with. Its range also counts for the lines that take over its flow. */
    private static final double MOST_ROOM = 500;

    /** Most lines are settled by so many steps among low prices on the budget. */
    private static final int FIRST_STEPS = 4;

    private final InteriorPoint interior;
    private final Relaxation relaxation;
    private final Segment segment;
    private final PriceSearch search;
    private final Envelope noDemand;

    /** What the point leaves of the budget. A price on the budget puts the bound at least so many times that price above the point's flow. */
    private final double unspent;

    /** Prepares to search a point's polytope. */
    public RangeSearch(InteriorPoint interior) {
        this.interior = interior;
        relaxation = interior.polytope().relaxation();
        segment = interior.polytope().segment();
        search = new PriceSearch(relaxation);
        noDemand = relaxation.demandSet().envelope(new double[0], 1);
        unspent = Math.max(
                relaxation.costScale(),
                segment.intercept()
                        - Vectors.dot(
                                relaxation.units().cost(), interior.point().outputs()));
    }

    /** Returns a line's range forward, and then backward. */
    public List<RangeBound> of(int line, double rating) {
        Row row = relaxation.intactRow(MonitoredFlow.intact(line));
        double sum = 0;
        double squares = 0;
        for (double gain : row.units()) {
            sum += gain;
            squares += gain * gain;
        }
        double mean = sum / Math.max(1, row.units().length);
        double spread = Math.min(2, Math.sqrt(Math.max(1e-12, squares - mean * sum)));
        double enough = ENOUGH * Math.max(0, Math.min(MOST_ROOM, rating - Math.abs(interior.flows()[line])));
        double precision = PRECISION * Math.min(MOST_ROOM, rating);
        return MonitoredFlow.intact(line)
                .limits()
                .map(limit -> {
                    int sign = limit.sign();
                    double flow = sign * interior.flows()[line];
                    BiFunction<Polygon, Integer, PriceSearch.Prices> within = (polygon, steps) -> search.run(
                            row.units(),
                            row.constant(),
                            sign,
                            noDemand,
                            segment,
                            flow + enough,
                            precision,
                            ClosedForm.NO_PRICES,
                            polygon,
                            steps);
                    PriceSearch.Prices best =
                            within.apply(around(sign * mean, spread / 4, 0, enough + precision), FIRST_STEPS);
                    if (!(best.bound() < flow + Math.max(enough, precision))) {
                        PriceSearch.Prices second = within.apply(
                                around(
                                        sign * mean,
                                        spread,
                                        relaxation.costScale(),
                                        Math.min(2 * MOST_ROOM, best.bound() - flow)),
                                PriceSearch.MOST_STEPS);
                        best = second.bound() < best.bound() ? second : best;
                    }
                    Certificate prices = Multipliers.shorten(best.certificate());
                    double bound = Lagrangian.of(interior.polytope(), row, sign, prices)
                            .bound(interior.violation());
                    return new RangeBound(
                            limit, Double.isFinite(bound) ? bound : Double.POSITIVE_INFINITY, List.of(prices));
                })
                .toList();
    }

    /** Returns the prices on the balance near a centre, with those on the budget that could keep a bound within some MW of the point's flow. */
    private Polygon around(double centre, double width, double costs, double within) {
        double top = segment.hasBudget() ? within / unspent : 1;
        double wide = width + (segment.hasBudget() ? top * costs : 0);
        return new Polygon(
                new double[] {centre - width, centre + width, centre + wide, centre - wide},
                new double[] {0, 0, top, top});
    }
}
