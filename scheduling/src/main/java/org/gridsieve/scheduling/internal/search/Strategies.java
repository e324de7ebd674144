package org.gridsieve.scheduling.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridsieve.scheduling.internal.model.Watchlist;
import org.gridsieve.scheduling.internal.problem.StepLimit;
import org.gridsieve.solver.Capability;

/** The ways to search. Each goes on until the gap is proved, or that there is no schedule, or until it is stopped. */
public final class Strategies {
    /** The share of the gap that may be left between the first LP and its bound. */
    private static final double ROOT_SHARE = 0.1;

    private Strategies() {}

    /** Solves the LP by column generation, rounds it, and closes whatever gap is left. */
    public static void auto(Search search) {
        // With no duals there are no prices to search by, and with no thermal units no status is in doubt.
        if (!search.solvers().capabilities().contains(Capability.DUALS)
                || search.problem().units() == 0) {
            lazy(search);
        } else if (unitsCanRun(search) && !settledFromCore(search)) {
            search.stages().accept("solving the whole MILP");
            MilpLoop.whole(search, Watchlist.EMPTY);
        }
    }

    /** Solves the whole model: in rounds of its LP, and then of its MILP, each with the limits that the last one exceeded. */
    public static void lazy(Search search) {
        if (unitsCanRun(search)) {
            search.stages().accept("solving the whole MILP");
            MilpLoop.whole(search, Watchlist.EMPTY);
        }
    }

    /** Solves the MILP with the limits that a screening retained. It is solved again only if its schedule exceeds another. */
    public static void reduced(Search search, List<StepLimit> retained) {
        if (unitsCanRun(search)) {
            search.stages().accept("solving the reduced MILP");
            new MilpLoop(search, search.problem().allowed(), Double.POSITIVE_INFINITY)
                    .runPlain(new Watchlist(retained, List.of()));
        }
    }

    private static boolean unitsCanRun(Search search) {
        Optional<String> cause = Diagnosis.ofUnits(search.problem());
        cause.ifPresent(search.incumbent()::proveInfeasible);
        return cause.isEmpty();
    }

    /** Returns false if the LP fails or breaks a hard rule at any price, which mostly means that the day has no schedule. */
    private static boolean settledFromCore(Search search) {
        search.stages().accept("ranking the units");
        MeritOrder guess = MeritOrder.guess(search).orElse(null);
        if (guess == null) {
            return search.isOver();
        }
        search.stages().accept("proving a bound");
        Fallback fallback = new Fallback(search);
        fallback.consider(unused -> Dispatcher.dispatchFrom(search, guess.starts(), guess.watchlist()));
        Consumer<Relaxation> unfinished =
                point -> fallback.consider(threshold -> Dispatcher.rounded(search, point, threshold));
        try (Core core = new Core(search, guess.starts(), guess.watchlist(), unfinished)) {
            Relaxation root = core.converge(
                            guess.pricing(),
                            ROOT_SHARE * search.incumbent().gap(),
                            Double.POSITIVE_INFINITY,
                            Scan.THOROUGH)
                    .orElse(null);
            if (root == null || !root.keepsRules()) {
                return search.isOver();
            }
            Closing closing = new Closing(search, root);
            closing.dive(core);
            if (!search.isOver()) {
                fallback.end();
                closing.close(core);
            }
            return true;
        } finally {
            fallback.finish();
        }
    }
}
