package org.gridsieve.scheduling.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gridsieve.scheduling.internal.model.DayModel;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.unit.Domain;
import org.gridsieve.solver.Result;

/**
 * Rounds the core's LP a few units at a time, the largest in doubt first. The other units make up for each rounding, and have more
 * steps freed where the new prices call for that. Easy roundings come in growing batches; a hard one is tried three ways.
 */
final class Dive {
    private static final int ROUNDS_BETWEEN_ENDINGS = 4;

    private final Search search;
    private final Problem problem;
    private final Core core;
    private final DayModel model;
    private int batch = 1;

    private Dive(Search search, Core core) {
        this.search = search;
        this.core = core;
        problem = search.problem();
        model = core.model();
    }

    /** Dives from an optimum of the core, offers the schedule that it ends at, and leaves the scope as it was. */
    static void from(Search search, Core core, Result optimum) {
        List<Domain> scope = core.scope();
        new Dive(search, core).descend(optimum);
        core.setScope(scope);
    }

    private void descend(Result start) {
        double bound = search.incumbent().bracket().bound();
        Optional<Result> solved = Optional.of(start);
        for (int round = 1; solved.isPresent(); round++) {
            Result optimum = solved.get();
            double cost = optimum.objective();
            FractionalStatuses fractional = FractionalStatuses.at(problem, model, optimum);

            if (search.incumbent().best().filter(best -> best.cost() <= cost).isPresent()) {
                return;
            }
            if (fractional.units().isEmpty()) {
                Dispatcher.offer(search, model, optimum);
                return;
            }
            double room = Math.max(0, search.incumbent().aim() * Math.abs(cost) - (cost - bound));
            if (room > 0 && round % ROUNDS_BETWEEN_ENDINGS == 0 && endsWithin(fractional, cost + room)) {
                return;
            }
            double slack = Math.max(room, (cost - bound) / 10);
            settleNext(fractional, cost, slack / (1 + fractional.units().size()));
            double share = Math.max(
                    cost == 0 ? 0 : slack / 4 / Math.abs(cost),
                    search.incumbent().gap() / 20);
            solved = core.converge(share, Double.POSITIVE_INFINITY, false).map(Core.Solution::optimum);
        }
    }

    /** Tries all that is left rounded up, and returns whether that ends the search. */
    private boolean endsWithin(FractionalStatuses fractional, double most) {
        List<Domain> scope = core.scope();
        List<Domain> patterns = IntStream.range(0, problem.units())
                .mapToObj(unit -> rounded(unit, fractional, Rounding.UP))
                .toList();
        core.setScope(patterns);
        core.probe()
                .filter(trial -> trial.objective() <= most)
                .ifPresent(trial -> Dispatcher.offer(search, model, trial));
        core.setScope(scope);
        return search.isOver();
    }

    private void settleNext(FractionalStatuses fractional, double cost, double allowance) {
        List<Integer> together =
                fractional.units().subList(0, Math.min(batch, fractional.units().size()));
        if (together.size() > 1 && settleTogether(together, fractional, cost + allowance * together.size())) {
            batch = 2 * together.size();
        } else {
            boolean easy = settle(together.get(0), fractional, cost + allowance);
            batch = easy && together.size() == 1 ? 2 : Math.max(1, together.size() / 2);
        }
    }

    /** Fixes several units at their nearest roundings, unless that costs too much. */
    private boolean settleTogether(List<Integer> units, FractionalStatuses fractional, double most) {
        List<Domain> scope = core.scope();
        units.forEach(unit -> core.setScope(unit, rounded(unit, fractional, Rounding.NEAREST)));
        boolean cheap = cost() <= most;
        if (!cheap) {
            core.setScope(scope);
        }
        return cheap;
    }

    /** Fixes a unit at the first rounding that is cheap enough, and returns true; or else at the cheapest. */
    private boolean settle(int unit, FractionalStatuses fractional, double most) {
        List<Domain> roundings = DoubleStream.of(Rounding.NEAREST, Rounding.UP, Rounding.DOWN)
                .mapToObj(threshold -> rounded(unit, fractional, threshold))
                .distinct()
                .toList();
        Domain best = roundings.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < roundings.size() && least > most; k++) {
            core.setScope(unit, roundings.get(k));
            double cost = cost();
            if (cost < least) {
                best = roundings.get(k);
                least = cost;
            }
        }
        core.setScope(unit, best);
        return least <= most;
    }

    private double cost() {
        return core.probe().map(Result::objective).orElse(Double.POSITIVE_INFINITY);
    }

    private Domain rounded(int unit, FractionalStatuses fractional, double threshold) {
        return Rounding.of(
                problem.reach(unit), core.open(unit), fractional.statuses().get(unit), threshold);
    }
}
