package org.gridsieve.internal.fast;

import java.util.stream.DoubleStream;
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
    private final Map<Anchor, Moves> moves = new java.util.IdentityHashMap<>();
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
            PriceSearch.Prices known = prices.get(k).bound() < line.upper() || lesson.lines().isEmpty() ? prices.get(k) : reprice(anchor, lesson, line, sign);
            if (proves(anchor, known, line, sign)) {
                certificates[k] = known.certificate();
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
        TinyLp lp = new TinyLp(anchor, moves.computeIfAbsent(anchor, Moves::new), line, sign);
        LPS.increment();
        // The best moves may all go one way, so slightly other prices bring in some that can balance them.
        lp.addColumns(DoubleStream.of(0, -P("shift", 10) / 1000.0, P("shift", 10) / 1000.0)
                .mapToObj(shift -> new Certificate(start.balance() + shift, Map.of(), start.budget(), start.total(), Map.of()))
                .map(prices -> anchor.slice().lagrangian(line, sign, prices))
                .toArray(Lagrangian[]::new));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            long t0 = System.nanoTime();
            Result result = solver.solve(lp.model(), deadline.options());
            NANOS.add(System.nanoTime() - t0); SOLVES.increment(); CELLS.add(lp.model().entries());
            if (!result.isOptimal()) {
System.out.println(limit+" "+result);
                return Decision.undecided(limit, result);
            }
            boolean reaches = flow + result.objective() >= Anchor.THRESHOLD * line.upper();
            if (reaches) {
                // Going only as far as the limit keeps the other lines as far from theirs as can be.
                double[] flows = lp.flows(result, Math.min(1, (line.upper() - flow) / result.objective()));
                int[] broken = network.overloaded(flows, other -> !lp.hasLine(other / 2), FEASIBLE, P("ratio",1)>0 ? Integer.MAX_VALUE : ROWS_PER_ROUND);
                if (P("ratio",1)>0) broken = Arrays.stream(broken).boxed().sorted(Comparator.comparingDouble(k -> (network.capacity(k/2) - Network.sign(k)*anchor.flows()[k/2]) / Math.abs(flows[k/2]-anchor.flows()[k/2]))).limit(ROWS_PER_ROUND).mapToInt(k->k).toArray();
                if (broken.length == 0) {
                    noteTouched(flows); if (!reached.get(limit)) System.out.println("untouched "+limit+" "+flows[limit/2]/line.upper()+Arrays.toString(network.overloaded(flows, x->true,1e-5,3))+lp.model().rows());
                    return Decision.retained(limit, reached.get(limit) ? Reason.REACHABLE : Reason.UNPROVED);
                }
if (P("dbg",0)>0 && limit%97==0) System.out.println(limit+" "+lp.model().rows()+"x"+lp.model().columns()+" reach "+(flow+result.objective())/line.upper()+" broken "+broken.length);
                Arrays.stream(broken).forEach(other -> lp.addLine(other / 2));
                continue;
            }
            if (!result.hasDuals()) {
System.out.println(limit+" "+result);
                return Decision.undecided(limit, result);
            }
            Certificate duals = lp.prices(result);
            Lagrangian prices = anchor.slice().lagrangian(line, sign, duals);
            if (anchor.proves(prices, line)) {
                return Decision.removed(limit, List.of(duals));
            }
            PriceSearch.Prices better = reprice(anchor, duals, line, sign);
            if (proves(anchor, better, line, sign)) {
                return Decision.removed(limit, List.of(better.certificate()));
            }
            if (P("dbg",0)>0 && limit%97==0) System.out.println(limit+" "+lp.model().rows()+"x"+lp.model().columns()+" lp "+(flow+result.objective())/line.upper()+" bound "+prices.bound(0)/line.upper()+" better "+better.bound()/line.upper()+" "+duals.lines().size());
            COLR.increment();
            if (!(P("re",1)>0 ? lp.addColumns(prices, anchor.slice().lagrangian(line, sign, better.certificate())) : lp.addColumns(prices))) { System.out.println("stuck "+limit+" "+(flow+result.objective())/line.upper()+" "+prices.bound(0)/line.upper()+duals);
                break;
            }
        }
        return Decision.retained(limit, Reason.UNPROVED);
    }

    /** Keeps the multipliers on lines and islands, and finds the best others for them without a solver. */
    private PriceSearch.Prices reprice(Anchor anchor, Certificate known, Row line, int sign) {
        Certificate kept = new Certificate(0, known.islands(), 0, 0, known.lines());
        Lagrangian rest = anchor.slice().lagrangian(line, sign, kept);
        Envelope envelope = relaxation.demandSet().envelope(rest.demand(), 1);
        return search.run(rest.units(), rest.constant(), 1, envelope, anchor.slice().segment(), target(line), kept);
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
