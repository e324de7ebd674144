package org.gridsieve.scheduling.internal.search;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gridsieve.internal.shared.modelling.Deadline;
import org.gridsieve.scheduling.internal.model.Watchlist;
import org.gridsieve.scheduling.internal.unit.Domain;

/**
 * What {@code auto} does when its first dive leaves the gap open. The tree raises the bound, the neighbourhoods lower the cost, and
 * the backend's MILP, on the statuses that could still be part of a better schedule, does both where few are left. They take turns
 * in slices of time that double, and the tree has a thread to itself if there are two.
 */
final class Closing {
    private static final double FIRST_SLICE = 1;
    /** The MILP gets a turn if it has at most so many free statuses for each second of it. */
    private static final double STATUSES_PER_SECOND = 100;

    private final Search search;
    private final Watchlist watchlist;
    private final Regrets regrets;
    private final Tree tree;
    private final Neighbourhoods neighbourhoods;
    private volatile boolean treeDone;

    Closing(Search search, Core core, Pricing root, Watchlist watchlist) {
        this.search = search;
        this.watchlist = watchlist;
        regrets = new Regrets(search, root);
        tree = new Tree(search, core, root.bound());
        neighbourhoods = new Neighbourhoods(search, regrets, watchlist);
    }

    void run() {
        boolean shared = search.solverThreads().hasSpare();
        if (shared) {
            search.solverThreads().start(() -> takeTurns(false));
            treeDone = !repeat(tree::advance, new Deadline(Optional.empty()));
        } else {
            takeTurns(true);
        }
        // A tree ends with the gap open where storage has modes, on which it does not branch, or where an LP fails.
        if (!search.isOver()) {
            milp().run(watchlist, search::options);
        }
    }

    private void takeTurns(boolean withTree) {
        for (double seconds = Math.max(FIRST_SLICE, search.clock().elapsed());
                !search.isOver() && !treeDone;
                seconds *= 2) {
            if (withTree && !repeat(tree::advance, Deadline.after(seconds))) {
                return;
            }
            boolean more = repeat(neighbourhoods::advance, Deadline.after(seconds));
            if (!more || undecided().stream().mapToInt(Domain::freeSteps).sum() <= STATUSES_PER_SECOND * seconds) {
                Deadline slice = Deadline.after(seconds);
                milp().run(watchlist, () -> search.options(slice));
                if (!slice.hasPassed() && !withTree) {
                    return;
                }
            }
        }
    }

    /** Repeats a piece of work for a slice of time, and returns whether any is left. */
    private boolean repeat(BooleanSupplier work, Deadline slice) {
        while (!search.isOver() && !slice.hasPassed()) {
            if (!work.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    private MilpLoop milp() {
        double needed = search.incumbent().boundNeeded();
        return new MilpLoop(search, undecided(needed), needed);
    }

    private List<Domain> undecided() {
        return undecided(search.incumbent().boundNeeded());
    }

    /** Returns domains that hold the best schedule, and every one that costs less than a bound. */
    private List<Domain> undecided(double bound) {
        List<Domain> below = regrets.below(bound);
        return search.incumbent()
                .best()
                .map(best -> Streams.zip(below.stream(), best.patterns().stream(), Domain::joinedWith)
                        .toList())
                .orElse(below);
    }
}
