package org.gridsieve.scheduling.internal.search;

import com.google.common.collect.Ordering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gridsieve.internal.shared.modelling.Deadline;
import org.gridsieve.scheduling.internal.model.Watchlist;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.unit.Domain;
import org.gridsieve.solver.Result;

/**
 * Looks for a better schedule near the best one. The statuses with the least regret within a window of steps are freed, and the
 * backend's MILP decides them (after RINS; Danna, Rothberg and Le Pape 2005, Mathematical Programming 102). The neighbourhoods
 * grow while they are solved in time and give nothing.
 */
final class Neighbourhoods {
    private static final int FIRST_SIZE = 200;
    private static final double FIRST_SECONDS = 5;

    private record Status(int unit, int step, double regret) {}

    private final Search search;
    private final Problem problem;
    private final Regrets regrets;
    private final SplittableRandom random = new SplittableRandom(1);
    private Watchlist watchlist;
    private double size = FIRST_SIZE;
    private double seconds;
    private int tried;

    Neighbourhoods(Search search, Regrets regrets, Watchlist watchlist) {
        this.search = search;
        this.regrets = regrets;
        this.watchlist = watchlist;
        problem = search.problem();
        seconds = Math.max(FIRST_SECONDS, search.clock().elapsed() / 2);
    }

    /** Searches one neighbourhood, and returns whether a larger one is left to try. */
    boolean advance() {
        Candidate best = search.incumbent().best().orElse(null);
        if (best == null) {
            return false;
        }
        watchlist = watchlist.and(best.watchlist());
        List<Domain> domains = around(best);
        Deadline slice = Deadline.after(seconds);
        try (GrowingModel milp = GrowingModel.strict(search, domains, watchlist, () -> search.options(slice))) {

            Result result =
                    MilpLoop.solve(milp, Optional.of(best), search.incumbent().gap() / 10);
            boolean better = result.hasPoint() && result.objective() < best.cost() - 1e-7 * Math.abs(best.cost());
            if (better) {
                Dispatcher.dispatch(search, milp.model().patterns(result), watchlist)
                        .ifPresent(found -> {
                            watchlist = watchlist.and(found.watchlist());
                            search.incumbent().offer(found);
                        });
            }

            if (!better) {
                size *= result.isOptimal() ? 1.3 : 0.8;
                seconds *= result.isOptimal() ? 1 : 1.3;
            }
        }
        tried++;
        return size < 2.0 * problem.units() * problem.steps();
    }

    /** Every other neighbourhood spans the whole day. A status that differs from the unit's own answer comes first, and large units get a discount. */
    private List<Domain> around(Candidate best) {
        int width = tried % 2 == 0 ? problem.steps() : Math.max(1, problem.steps() / 3);
        int from = Math.max(0, Math.min(problem.steps() - width, random.nextInt(problem.steps()) - width / 2));
        List<Status> statuses = new ArrayList<>();
        for (int unit = 0; unit < problem.units(); unit++) {
            double noise = Math.exp(random.nextGaussian() * Math.min(1, tried));
            for (int step = from; step < from + width; step++) {
                boolean agrees = best.patterns().get(unit).mayBeOn(step)
                        == regrets.answer(unit).mayBeOn(step);
                statuses.add(new Status(
                        unit,
                        step,
                        agrees
                                ? noise
                                        * regrets.of(unit, step)
                                        / Math.sqrt(problem.reach(unit).size())
                                : 0));
            }
        }
        BitSet freed = new BitSet();
        Ordering.from(Comparator.comparingDouble(Status::regret))
                .leastOf(statuses, (int) size)
                .forEach(status -> freed.set(status.unit() * problem.steps() + status.step()));
        return IntStream.range(0, problem.units())
                .mapToObj(unit -> best.patterns()
                        .get(unit)
                        .freeing(
                                step -> freed.get(unit * problem.steps() + step),
                                problem.allowed().get(unit)))
                .toList();
    }
}
