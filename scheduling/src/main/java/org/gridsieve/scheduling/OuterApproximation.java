package org.gridsieve.scheduling;

import java.time.Duration;
import java.util.Optional;
import org.gridsieve.day.Day;
import org.gridsieve.scheduling.internal.problem.Tangents;
import org.gridsieve.scheduling.result.Bracket;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.DayStatus;
import org.gridsieve.scheduling.result.Plan;
import org.gridsieve.solver.SolverFactory;

/** Searches a day with tangents for its quadratic costs, and again with more of them for as long as they keep the gap open. */
final class OuterApproximation {
    private static final int MOST_ROUNDS = 20;

    private OuterApproximation() {}

    static DayResult run(
            Day day, ScheduleOptions options, SearchListener listener, SolverFactory solvers, int threads) {
        Tangents tangents = new Tangents(day, options.gap());
        DayResult latest = new Supervisor(day, tangents, options, listener).run(solvers, threads);
        DayResult best = latest;
        for (int round = 1; round < MOST_ROUNDS && best.status() == DayStatus.FEASIBLE; round++) {
            double spent = best.seconds();
            Optional<Duration> left = options.timeLimit().map(limit -> limit.minusMillis(Math.round(1000 * spent)));
            Plan plan = latest.plan();
            if (plan == null
                    || Thread.currentThread().isInterrupted()
                    || left.filter(Duration::isNegative).isPresent()
                    || !tangents.refine(plan.schedule(), plan.audit().cost())) {
                break;
            }
            latest = new Supervisor(
                            day,
                            tangents,
                            left.map(options::withTimeLimit).orElse(options),
                            (stage, bracket, seconds) -> listener.update(stage, bracket, spent + seconds))
                    .run(solvers, threads);
            best = merged(best, latest, options.gap());
        }
        return best;
    }

    /** Every round's schedule is checked at the true costs, and every round's bound holds for them. */
    private static DayResult merged(DayResult earlier, DayResult later, double gap) {
        DayResult cheaper = later.bracket().cost() < earlier.bracket().cost() ? later : earlier;
        double cost = cheaper.bracket().cost();
        Bracket bracket = new Bracket(
                cost,
                Math.min(
                        cost,
                        Math.max(earlier.bracket().bound(), later.bracket().bound())));
        boolean proved = bracket.isWithin(gap);
        return new DayResult(
                proved ? DayStatus.OPTIMAL : DayStatus.FEASIBLE,
                cheaper.plan(),
                bracket,
                earlier.seconds() + later.seconds(),
                proved ? "" : later.explanation());
    }
}
