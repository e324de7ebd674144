package org.gridsieve.scheduling.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridsieve.scheduling.internal.model.DayModel;
import org.gridsieve.scheduling.internal.model.Watchlist;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.unit.Domain;
import org.gridsieve.solver.Result;

/**
 * The LP of the statuses that are in doubt. Every other status is pinned, which makes the LP a fraction of the whole. A unit that
 * would rather act otherwise at the LP's prices has those steps freed, until the LP's value meets the bound.
 *
 * <p>The <i>scope</i> is the problem that the core stands for: at first the whole day, and in a dive or a tree a part of it.
 */
final class Core implements AutoCloseable {
    /** After a shortage nearly every unit would rather be on, and a few of them are enough. */
    private static final int MOST_PER_ROUND = 30;

    /** A large fleet may widen one unit in so many instead. */
    private static final int UNITS_PER_WIDENING = 25;

    /**
     * Where the core came to rest.
     *
     * @param optimum the LP's
     * @param pricing the best bound on the scope that was met on the way
     */
    record Solution(Result optimum, Pricing pricing) {}

    private final Search search;
    private final Problem problem;
    private final GrowingModel lp;
    private final DayModel model;
    private final Fallback fallback;
    private final List<Domain> scope;

    Core(Search search, List<Domain> domains, Watchlist watchlist, Fallback fallback) {
        this.search = search;
        this.fallback = fallback;
        problem = search.problem();
        scope = new ArrayList<>(problem.allowed());
        lp = GrowingModel.elastic(search, domains, watchlist, search::options);
        model = lp.model();
    }

    DayModel model() {
        return model;
    }

    List<Domain> scope() {
        return List.copyOf(scope);
    }

    /** Returns what is open to a unit in the LP as it stands. */
    Domain open(int unit) {
        return model.block(unit).domain().narrowedTo(scope.get(unit));
    }

    /** Changes a unit's scope. Where that pins a step, it must be free in the LP or agree with it. */
    void setScope(int unit, Domain domain) {
        scope.set(unit, domain);
        model.block(unit).narrow(domain);
    }

    void setScope(List<Domain> domains) {
        IntStream.range(0, domains.size()).forEach(unit -> setScope(unit, domains.get(unit)));
    }

    /** Solves the LP as it stands, which is quick and proves nothing. */
    Optional<Result> probe() {
        return Optional.of(lp.solveOnce(UnaryOperator.identity())).filter(Result::isOptimal);
    }

    /**
     * Frees statuses until the LP is near its bound. Returns nothing if the LP has no optimum, or the time is up.
     *
     * @param share how near, as a share of the LP's value
     * @param cutoff a bound that is enough
     * @param thorough whether the optimum must keep every limit, those of mild contingencies too
     */
    Optional<Solution> converge(double share, double cutoff, boolean thorough) {
        Pricing best = null;
        while (true) {
            Result optimum = lp.solve(false).filter(Result::hasDuals).orElse(null);
            Pricing now = optimum == null
                    ? null
                    : Pricing.of(search, model.duals(optimum).prices(), scope).orElse(null);
            if (optimum == null || now == null) {
                return Optional.empty();
            }
            best = best == null || now.bound() > best.bound() ? now : best;
            if (scope.equals(problem.allowed())) {
                search.incumbent().raiseBound(best);
            }
            boolean broken = !model.slack().breaches(optimum).isEmpty();
            if (!broken) {
                fallback.consider(model, optimum);
            }
            double enough = Math.max(1e-9, share) * Math.abs(optimum.objective());

            boolean goesOn = best.bound() < cutoff
                    && ((optimum.objective() - best.bound() > enough && widen(now, enough))
                            || (broken && lp.raiseSlackPrice())
                            || (thorough && lp.grow(optimum, true)));
            if (!goesOn) {
                return Optional.of(new Solution(optimum, best));
            }
        }
    }

    @Override
    public void close() {
        lp.close();
    }

    /** Frees steps of the units that regret their domains most for their size, and returns whether the regrets were worth it. */
    private boolean widen(Pricing now, double enough) {
        List<Double> regrets = search.workers().map(problem.units(), unit -> now.regret(problem, unit, open(unit)));
        if (regrets.stream().mapToDouble(regret -> regret).sum() <= enough / 2) {
            return false;
        }
        IntStream.range(0, problem.units())
                .filter(unit -> regrets.get(unit) > enough / 2 / problem.units())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        unit -> -regrets.get(unit) / problem.reach(unit).size()))
                .limit(Math.max(MOST_PER_ROUND, problem.units() / UNITS_PER_WIDENING))
                .forEach(unit -> widen(unit, now.responses().get(unit).pattern()));
        return true;
    }

    /** A unit's next wish is mostly to move a start or a stop by a step, so the neighbouring steps are freed too. */
    private void widen(int unit, Domain pattern) {
        Domain old = model.block(unit).domain();
        Domain joined = old.joinedWith(pattern);
        IntPredicate freed = step -> step >= 0 && step < problem.steps() && joined.isFree(step) && !old.isFree(step);
        model.setDomain(
                unit,
                joined.freeing(
                        step -> freed.test(step - 1) || freed.test(step + 1),
                        problem.allowed().get(unit)));
        setScope(unit, scope.get(unit));
    }
}
