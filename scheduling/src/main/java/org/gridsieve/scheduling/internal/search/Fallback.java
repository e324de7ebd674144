package org.gridsieve.scheduling.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.gridsieve.scheduling.internal.model.DayModel;
import org.gridsieve.scheduling.internal.model.Watchlist;
import org.gridsieve.scheduling.internal.unit.Domain;
import org.gridsieve.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * Rounds up an unfinished LP now and then, and when the search is stopped, so that it has a schedule to leave. The search itself
 * never looks at these, so they do not make its path depend on the machine's speed.
 */
final class Fallback {
    /** The next rounding waits this many times as long as the last one took. */
    private static final double PATIENCE = 4;

    /** Most days are done by then, and a rounding would only slow them. */
    private static final double FIRST_SECONDS = 12;

    private final Search search;
    private volatile double due;
    private @Nullable Runnable latest;

    Fallback(Search search) {
        this.search = search;
        due = Math.min(FIRST_SECONDS, search.clock().limit() / 5);
    }

    /** Takes note of an optimum, and rounds it if it is time to, on a spare thread if there is one. */
    void consider(DayModel model, Result optimum) {
        if (search.incumbent().best().isEmpty()) {
            consider(
                    model.domains(),
                    FractionalStatuses.at(search.problem(), model, optimum).statuses(),
                    model.watchlist(optimum));
        }
    }

    /** The same before there is an LP: whatever may be on is on. */
    void consider(List<Domain> domains, Watchlist watchlist) {
        consider(
                domains,
                domains.stream()
                        .map(domain -> IntStream.range(0, domain.steps())
                                .mapToDouble(step -> domain.mayBeOn(step) ? 1 : 0)
                                .toArray())
                        .toList(),
                watchlist);
    }

    /** Uses the grace of a search that was stopped before it had a schedule of its own. */
    void finish() {
        if (latest != null
                && search.clock().isStopped()
                && search.incumbent().best().isEmpty()) {
            latest.run();
        }
    }

    private void consider(List<Domain> domains, List<double[]> statuses, Watchlist watchlist) {
        latest = () -> round(domains, statuses, watchlist);
        if (search.clock().elapsed() >= due) {
            due = Double.POSITIVE_INFINITY;
            search.solverThreads().aside(latest);
            latest = null;
        }
    }

    private void round(List<Domain> domains, List<double[]> statuses, Watchlist watchlist) {
        double begun = search.clock().elapsed();
        List<Domain> patterns = IntStream.range(0, domains.size())
                .mapToObj(unit ->
                        Rounding.of(search.problem().reach(unit), domains.get(unit), statuses.get(unit), Rounding.UP))
                .toList();
        Dispatcher.dispatch(search, patterns, watchlist).ifPresent(search.incumbent()::keepAsFallback);
        double now = search.clock().elapsed();
        due = now + PATIENCE * (now - begun);
    }
}
