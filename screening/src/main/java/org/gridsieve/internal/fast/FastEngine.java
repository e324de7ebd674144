package org.gridsieve.internal.fast;

import org.gridsieve.internal.region.Anchor;
import java.util.Arrays;
import java.util.BitSet;
import org.gridsieve.screening.Certificate;
import java.util.Collections;
import java.util.Comparator;
import org.gridsieve.internal.network.Deadline;
import org.gridsieve.internal.region.Decision;
import java.time.Duration;
import org.gridsieve.internal.region.Envelope;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridsieve.internal.region.Lagrangian;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.Map;
import org.gridsieve.internal.network.Network;
import java.util.Optional;
import org.gridsieve.screening.Reason;
import org.gridsieve.internal.region.Relaxation;
import org.gridsieve.solver.Result;
import org.gridsieve.internal.region.Row;
import org.gridsieve.screening.Segment;
import org.gridsieve.solver.Solver;
/** Decides limits one after another, and remembers which others the points that it finds on the way touch. */
public final class FastEngine {
    static int P(String k, int d) { return Integer.getInteger(k, d); }
    public static final LongAdder LPS = new LongAdder(), SOLVES = new LongAdder(), NANOS = new LongAdder(), CELLS = new LongAdder(), COLR = new LongAdder(), REM = new LongAdder();
    private static final int FIRST_MOVES = P("first", 24);
    private static final int MORE_MOVES = P("more", 24);
    private static final int PERIODS = P("periods", 4);
    private static final int ROWS_PER_ROUND = P("rows", 20);
    private static final int MOST_ROUNDS = 1000;
    private static final double FEASIBLE = 1e-7;
    private static final Certificate NO_PRICES = new Certificate(0, Map.of(), 0, 0, Map.of());

    private final List<Anchor> anchors;
    private final Relaxation relaxation;
    private final Network network;
    private final PriceSearch search;
    private final Solver solver;
    private final Optional<Duration> timeLimit;
    private final Anchor loosest;
    private final BitSet reached = new BitSet();

    /** Prepares to screen over the union of the anchors' regions. */
    public FastEngine(List<Anchor> anchors, Solver solver, Optional<Duration> timeLimit) {
        this.anchors = anchors;
        this.solver = solver;
        this.timeLimit = timeLimit;
        loosest = Collections.max(anchors, Comparator.comparingDouble(Anchor::slack));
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
        int sign = Network.sign(limit);
        Envelope envelope = relaxation.demandSet().envelope(line.demand(), sign);
        Function<Segment, PriceSearch.Prices> closedForm = segment -> search.run(line.units(), line.constant(), sign, envelope, segment, target(line), NO_PRICES);
        PriceSearch.Prices whole = closedForm.apply(Segment.UNBOUNDED);
        if (proves(loosest, whole, line, sign)) {
            return Decision.removed(limit, List.of(whole.certificate()));
        }
        List<PriceSearch.Prices> prices = anchors.stream().map(anchor -> anchor.slice().segment())
                .map(segment -> segment.equals(Segment.UNBOUNDED) ? whole : closedForm.apply(segment)).toList();
        // The region with the highest bound is the likeliest to retain the limit, which would spare the others.
        List<Integer> order = IntStream.range(0, anchors.size()).boxed().sorted(Comparator.comparingDouble(k -> -prices.get(k).bound())).toList();
        Certificate[] certificates = new Certificate[anchors.size()];
        Deadline deadline = new Deadline(timeLimit);
        Certificate lesson = NO_PRICES;
        for (int k : order) {
            Anchor anchor = anchors.get(k);
            Optional<Certificate> proof = proves(anchor, prices.get(k), line, sign) ? Optional.of(prices.get(k).certificate()) : reprice(anchor, lesson, line, sign);
            if (proof.isPresent()) {
                certificates[k] = proof.get();
                continue;
            }
            Decision decision = push(anchor, limit, line, prices.get(k).certificate(), deadline);
            if (decision.reason().retains()) {
                return decision;
            }
            REM.increment();
            lesson = decision.certificates().get(0);
            certificates[k] = lesson;
        }
        return Decision.removed(limit, List.of(certificates));
    }

    /** Grows a tiny LP by rows and columns until it reaches the limit at a feasible point, or its duals rule that out. */
    private Decision push(Anchor anchor, int limit, Row line, Certificate start, Deadline deadline) {
        int sign = Network.sign(limit);
        double flow = sign * anchor.flows()[limit / 2];
        TinyLp lp = new TinyLp(anchor, line, sign);
        LPS.increment();
        lp.addMoves(anchor.slice().lagrangian(line, sign, start), FIRST_MOVES, PERIODS);
        // The best moves may all go one way, so some are added that can balance them.
        for (double shift : new double[] {-P("shift", 10) / 100.0, P("shift", 10) / 100.0}) {
            Certificate shifted = new Certificate(start.balance() + shift, Map.of(), start.budget(), start.total(), Map.of());
            lp.addMoves(anchor.slice().lagrangian(line, sign, shifted), P("side", 8), 1);
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            long t0 = System.nanoTime();
            Result result = solver.solve(lp.model(), deadline.options());
            NANOS.add(System.nanoTime() - t0); SOLVES.increment(); CELLS.add(lp.model().entries());
            if (!result.isOptimal()) {
                return Decision.undecided(limit, result);
            }
            boolean reaches = flow + result.objective() >= Anchor.THRESHOLD * line.upper();
            if (reaches) {
                // Going only as far as the limit keeps the other lines as far from theirs as can be.
                double[] flows = lp.flows(result, Math.min(1, (line.upper() - flow) / result.objective()));
                int[] broken = network.overloaded(flows, other -> !lp.hasLine(other / 2), FEASIBLE, ROWS_PER_ROUND);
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
            Optional<Certificate> proof = anchor.proves(prices, line) ? Optional.of(duals) : reprice(anchor, duals, line, sign);
            if (proof.isPresent()) {
                return Decision.removed(limit, List.of(proof.get()));
            }
            COLR.increment();
            if (!lp.addMoves(prices, Math.max(MORE_MOVES, lp.model().columns() * P("grow", 50) / 100), PERIODS)) {
                break;
            }
        }
        return Decision.retained(limit, Reason.UNPROVED);
    }

    /** Keeps the multipliers on lines and islands, and finds the best others for them without a solver. */
    private Optional<Certificate> reprice(Anchor anchor, Certificate known, Row line, int sign) {
        if (known.lines().isEmpty() && known.islands().isEmpty()) {
            return Optional.empty();
        }
        Certificate kept = new Certificate(0, known.islands(), 0, 0, known.lines());
        Lagrangian rest = anchor.slice().lagrangian(line, sign, kept);
        Envelope envelope = relaxation.demandSet().envelope(rest.demand(), 1);
        PriceSearch.Prices prices = search.run(rest.units(), rest.constant(), 1, envelope, anchor.slice().segment(), target(line), kept);
        return proves(anchor, prices, line, sign) ? Optional.of(prices.certificate()) : Optional.empty();
    }

    private static boolean proves(Anchor anchor, PriceSearch.Prices prices, Row line, int sign) {
        return prices.bound() < line.upper() && anchor.proves(prices.certificate(), line, sign);
    }

    /** The search aims a little below the threshold, to leave room for the allowances of the exact bound. */
    private static double target(Row line) {
        return (1 - 1e-4) * line.upper();
    }

    private void noteTouched(double[] flows) {
        if (network.overloaded(flows, limit -> true, 1e-5, 1).length == 0) {
            Arrays.stream(network.overloaded(flows, limit -> true, Anchor.THRESHOLD - 1, Integer.MAX_VALUE)).forEach(reached::set);
        }
    }
}
