package org.gridsieve.internal.fast;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gridsieve.internal.network.Deadline;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.region.Anchor;
import org.gridsieve.internal.region.Decision;
import org.gridsieve.internal.region.Lagrangian;
import org.gridsieve.internal.region.Relaxation;
import org.gridsieve.internal.region.Row;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Reason;
import org.gridsieve.screening.Segment;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Solver;

/** Decides limits one after another, and remembers which others the points that it finds on the way touch. */
public final class FastEngine {
    private static final int ROWS_PER_ROUND = 20;

    /** Every round adds a row or a column, so this only stops a solver whose answers are noise. */
    private static final int MOST_ROUNDS = 1000;

    /** The shares of its capacity by which a line may be over before it gets a row, and with a row in the LP. */
    private static final double NEEDS_ROW = 1e-7;

    private static final double WITHIN_TOLERANCE = 1e-5;

    /** The best moves may all go one way. Prices this much either side bring in some that can balance them. */
    private static final double NEARBY_PRICE = 0.01;

    private final List<Anchor> anchors;
    private final Anchor loosest;
    private final Relaxation relaxation;
    private final Network network;
    private final PriceSearch search;
    private final Solver solver;
    private final Optional<Duration> timeLimit;
    private final IdentityHashMap<Anchor, Moves> moves = new IdentityHashMap<>();
    private final BitSet reached = new BitSet();

    /** Prepares to screen over the union of the anchors' regions. */
    public FastEngine(List<Anchor> anchors, Solver solver, Optional<Duration> timeLimit) {
        this.anchors = anchors;
        this.solver = solver;
        this.timeLimit = timeLimit;
        loosest = Anchor.loosest(anchors);
        relaxation = loosest.slice().relaxation();
        network = relaxation.network();
        search = new PriceSearch(relaxation);
        anchors.forEach(anchor -> noteTouched(anchor.flows()));
    }

    /** Decides one limit of a line with this row. */
    public Decision decide(int limit, Row line) {
        if (reached.get(limit)) {
            return Decision.retained(limit, Reason.REACHABLE);
        }
        ClosedForm closedForm = new ClosedForm(search, relaxation.demandSet(), line, LimitNumbers.sign(limit));
        PriceSearch.Prices whole = closedForm.alone(Segment.UNBOUNDED);
        if (closedForm.proves(whole, loosest)) {
            return Decision.removed(limit, List.of(whole.certificate()));
        }
        List<PriceSearch.Prices> prices = anchors.stream()
                .map(anchor -> anchor.slice().segment())
                .map(segment -> segment.equals(Segment.UNBOUNDED) ? whole : closedForm.alone(segment))
                .toList();
        // The region with the highest bound is the likeliest to retain the limit, which would spare the others.
        List<Integer> order = IntStream.range(0, anchors.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -prices.get(k).bound()))
                .toList();
        Certificate[] certificates = new Certificate[anchors.size()];
        Deadline deadline = new Deadline(timeLimit);
        Certificate shield = null;
        for (int k : order) {
            Anchor anchor = anchors.get(k);
            // The lines that shield a limit in one region usually do so in the next.
            PriceSearch.Prices known = shield == null || prices.get(k).bound() < line.upper()
                    ? prices.get(k)
                    : closedForm.around(shield, anchor);
            if (closedForm.proves(known, anchor)) {
                certificates[k] = known.certificate();
                continue;
            }
            Decision decision =
                    push(anchor, limit, line, closedForm, prices.get(k).certificate(), deadline);
            if (decision.reason().retains()) {
                return decision;
            }
            shield = decision.certificates().get(0);
            certificates[k] = shield;
        }
        return Decision.removed(limit, List.of(certificates));
    }

    /** Grows a tiny LP by rows and columns until it reaches the limit at a feasible point, or its duals rule that out. */
    private Decision push(
            Anchor anchor, int limit, Row line, ClosedForm closedForm, Certificate start, Deadline deadline) {
        int sign = LimitNumbers.sign(limit);
        double flow = sign * anchor.flows()[limit / 2];
        TinyLp lp = new TinyLp(anchor, moves.computeIfAbsent(anchor, Moves::new), line, sign);
        lp.addColumns(DoubleStream.of(0, -NEARBY_PRICE, NEARBY_PRICE)
                .mapToObj(shift ->
                        new Certificate(start.balance() + shift, Map.of(), start.budget(), start.total(), Map.of()))
                .map(nearby -> anchor.slice().lagrangian(line, sign, nearby))
                .toArray(Lagrangian[]::new));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Result result = solver.solve(lp.model(), deadline.options());
            if (result.hasPoint() && flow + result.objective() >= Anchor.THRESHOLD * line.upper()) {
                // Going only as far as the limit keeps the other lines as far from theirs as can be.
                double[] flows = lp.flows(result, Math.min(1, (line.upper() - flow) / result.objective()));
                int[] broken = network.overloaded(flows, other -> !lp.hasLine(other / 2), NEEDS_ROW, ROWS_PER_ROUND);
                if (broken.length == 0) {
                    noteTouched(flows);
                    return Decision.retained(limit, reached.get(limit) ? Reason.REACHABLE : Reason.UNPROVED);
                }
                Arrays.stream(broken).forEach(other -> lp.addLine(other / 2));
                continue;
            }
            if (!result.hasDuals()) {
                return Decision.undecided(limit, result);
            }
            Certificate duals = lp.prices(result);
            Lagrangian prices = anchor.slice().lagrangian(line, sign, duals);
            if (anchor.proves(prices, line)) {
                return Decision.removed(limit, List.of(duals));
            }
            // A few columns find the shielding lines long before they find the right prices on balance and budget.
            PriceSearch.Prices better = closedForm.around(duals, anchor);
            if (closedForm.proves(better, anchor)) {
                return Decision.removed(limit, List.of(better.certificate()));
            }
            if (!lp.addColumns(prices)) {
                break;
            }
        }
        return Decision.retained(limit, Reason.UNPROVED);
    }

    private void noteTouched(double[] flows) {
        if (network.overloaded(flows, limit -> true, WITHIN_TOLERANCE, 1).length == 0) {
            Arrays.stream(network.overloaded(flows, limit -> true, Anchor.THRESHOLD - 1, Integer.MAX_VALUE))
                    .forEach(reached::set);
        }
    }
}
