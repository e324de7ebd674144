package org.gridsieve.scheduling.internal.search;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridsieve.scheduling.internal.model.DayModel;
import org.gridsieve.scheduling.internal.model.Watchlist;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.unit.Domain;
import org.gridsieve.solver.Result;

/**
 * Rounds up an unfinished LP now and then, so that a search which is stopped early has a schedule to leave. The search itself never
 * looks at these, and so takes the same path however fast the machine is.
 */
final class Fallback {
    /** With no thread to spare, the search goes on for this many times as long as the last rounding took. */
    private static final double PATIENCE = 4;

    private static final double FIRST_SECONDS = 1;

    private final Search search;
    private volatile double due = FIRST_SECONDS;

    Fallback(Search search) {
        this.search = search;
    }

    /** Rounds an optimum if it is time to, on a spare thread if there is one. */
    void consider(DayModel model, Result optimum) {
        if (isDue()) {
            round(model.domains(), unit -> model.statuses(unit, optimum), model.watchlist(optimum));
        }
    }

    /** The same before there is an LP: whatever may be on is on. */
    void consider(List<Domain> domains, Watchlist watchlist) {
        if (isDue()) {
            round(
                    domains,
                    unit -> IntStream.range(0, search.problem().steps())
                            .mapToDouble(step -> domains.get(unit).mayBeOn(step) ? 1 : 0)
                            .toArray(),
                    watchlist);
        }
    }

    private boolean isDue() {
        return search.clock().elapsed() >= due && search.standings().best().isEmpty();
    }

    private void round(List<Domain> domains, IntFunction<double[]> statuses, Watchlist watchlist) {
        due = Double.POSITIVE_INFINITY;
        Problem problem = search.problem();
        List<Domain> patterns = IntStream.range(0, problem.units())
                .mapToObj(
                        unit -> Rounding.of(problem.reach(unit), domains.get(unit), statuses.apply(unit), Rounding.UP))
                .toList();
        search.crew().aside(() -> {
            double begun = search.clock().elapsed();
            Dispatcher.dispatch(search, patterns, watchlist).ifPresent(search.standings()::keepInReserve);
            double now = search.clock().elapsed();
            due = now + PATIENCE * (now - begun);
        });
    }
}
