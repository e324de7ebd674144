package org.gridsieve.internal.engine.fast;

import java.util.Map;
import org.gridsieve.internal.demandset.DemandSet;
import org.gridsieve.internal.demandset.Envelope;
import org.gridsieve.internal.proof.Lagrangian;
import org.gridsieve.internal.proof.Multipliers;
import org.gridsieve.internal.proof.RemovalRule;
import org.gridsieve.internal.relaxation.InteriorPoint;
import org.gridsieve.internal.relaxation.Row;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Segment;

/** Tries to prove a limit out of reach with no solver: it minimises the Lagrangian bound over the prices on balance and budget. */
final class ClosedForm {
    /** The search aims a little below the capacity, to leave room for the allowances of the exact bound. */
    private static final double AIM = 1 - 1e-4;

    static final Certificate NO_PRICES = new Certificate(0, Map.of(), 0, 0, Map.of());

    private final PriceSearch search;
    private final DemandSet demandSet;
    private final Row line;
    private final int sign;
    private final Envelope envelope;

    ClosedForm(PriceSearch search, DemandSet demandSet, Row line, int sign) {
        this.search = search;
        this.demandSet = demandSet;
        this.line = line;
        this.sign = sign;
        envelope = demandSet.envelope(line.demand(), sign);
    }

    /** Returns the best prices in a segment when no other line has a limit. The search goes on until the bound is below a share of the rating, or can fall no further. */
    PriceSearch.Prices alone(Segment segment, double share) {
        PriceSearch.Prices prices = search.run(
                line.units(),
                line.constant(),
                sign,
                envelope,
                segment,
                Math.min(AIM, share) * line.rating(),
                NO_PRICES);
        // A search that aims lower gives up further from its best, and may just miss the rating.
        boolean justMissed =
                share < AIM && prices.bound() >= AIM * line.rating() && prices.bound() < 1.01 * line.rating();
        return justMissed ? alone(segment, 1) : prices;
    }

    /** Returns the prices in a segment whose bound is within some MW of the lowest, when no other line has a limit. */
    Certificate lowest(Segment segment, double precision) {
        return search.run(
                        line.units(),
                        line.constant(),
                        sign,
                        envelope,
                        segment,
                        Double.NEGATIVE_INFINITY,
                        precision,
                        NO_PRICES)
                .certificate();
    }

    /** Keeps a certificate's multipliers on lines and islands, and returns the best other prices to go with them. */
    PriceSearch.Prices around(Certificate known, InteriorPoint interior) {
        Certificate kept = Multipliers.withPrices(known, 0, 0, 0);
        Lagrangian rest = Lagrangian.of(interior.polytope(), line, sign, kept);
        return search.run(
                rest.units(),
                rest.constant(),
                1,
                demandSet.envelope(rest.demand(), 1),
                interior.polytope().segment(),
                AIM * line.rating(),
                kept);
    }

    /** Returns whether prices prove the removal in an interior point's region. */
    boolean proves(PriceSearch.Prices prices, InteriorPoint interior) {
        return prices.bound() < line.rating() && RemovalRule.holds(interior, prices.certificate(), line, sign);
    }
}
