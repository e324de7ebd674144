package org.gridsieve.internal.engine.fast;

import java.util.List;
import org.gridsieve.internal.proof.Lagrangian;
import org.gridsieve.internal.proof.Multipliers;
import org.gridsieve.internal.proof.RangeBound;
import org.gridsieve.internal.relaxation.InteriorPoint;
import org.gridsieve.internal.relaxation.Relaxation;
import org.gridsieve.internal.relaxation.Row;
import org.gridsieve.internal.shared.limits.MonitoredFlow;
import org.gridsieve.screening.Certificate;

/** Bounds every intact flow of one polytope in closed form. The further a line is from its rating, the less care it gets. */
public final class RangeSearch {
    /** A bound is good enough if it takes up no more than this share of the room between the point's flow and the rating. */
    private static final double ENOUGH = 0.3;

    /** Otherwise it is found to this share of the rating. */
    private static final double PRECISION = 0.01;

    /** The most room that a line is credited with. Its range also counts for the lines that take over its flow. */
    private static final double MOST_ROOM = 500;

    private final InteriorPoint interior;
    private final Relaxation relaxation;
    private final PriceSearch search;

    /** Prepares to search a point's polytope. */
    public RangeSearch(InteriorPoint interior) {
        this.interior = interior;
        relaxation = interior.polytope().relaxation();
        search = new PriceSearch(relaxation);
    }

    /** Returns a line's range forward, and then backward. */
    public List<RangeBound> of(int line, double rating) {
        Row row = relaxation.intactRow(MonitoredFlow.intact(line));
        return MonitoredFlow.intact(line)
                .limits()
                .map(limit -> {
                    double flow = limit.sign() * interior.flows()[line];
                    double room = Math.max(0, Math.min(MOST_ROOM, rating - Math.abs(flow)));
                    Certificate prices =
                            Multipliers.shorten(new ClosedForm(search, relaxation.demandSet(), row, limit.sign())
                                    .below(
                                            flow + ENOUGH * room,
                                            interior.polytope().segment(),
                                            PRECISION * Math.min(MOST_ROOM, rating)));
                    double bound = Lagrangian.of(interior.polytope(), row, limit.sign(), prices)
                            .bound(interior.violation());
                    return new RangeBound(
                            limit, Double.isFinite(bound) ? bound : Double.POSITIVE_INFINITY, List.of(prices));
                })
                .toList();
    }
}
