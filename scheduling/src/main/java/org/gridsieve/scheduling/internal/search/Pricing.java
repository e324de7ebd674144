package org.gridsieve.scheduling.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridsieve.scheduling.internal.model.Prices;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.unit.BestResponse;
import org.gridsieve.scheduling.internal.unit.Domain;
import org.gridsieve.scheduling.internal.unit.Response;

/**
 * Some prices, each unit's best answer to them within a scope, and the bound that follows. The bound holds for every schedule in
 * that scope, whatever the model that gave the prices left out.
 *
 * @param prices the multipliers
 * @param scope what is open to each thermal unit
 * @param responses each thermal unit's best day
 * @param bound a cost that no such schedule can beat
 */
record Pricing(Prices prices, List<Domain> scope, List<Response> responses, double bound) {
    /** Prices every unit, or returns nothing if one of them has no day within its scope. */
    static Optional<Pricing> of(Search search, Prices prices, List<Domain> scope) {
        return of(
                prices,
                scope,
                search.workers()
                        .map(
                                scope.size(),
                                unit -> BestResponse.of(
                                        search.problem().reach(unit),
                                        scope.get(unit),
                                        prices.units().get(unit))));
    }

    /** Returns the same prices in another scope. */
    Optional<Pricing> within(Problem problem, List<Domain> other) {
        return of(
                prices,
                other,
                IntStream.range(0, other.size())
                        .mapToObj(unit -> scope.get(unit).holds(other.get(unit))
                                        && other.get(unit)
                                                .holds(responses.get(unit).pattern())
                                ? Optional.of(responses.get(unit))
                                : BestResponse.of(
                                        problem.reach(unit),
                                        other.get(unit),
                                        prices.units().get(unit)))
                        .toList());
    }

    private static Optional<Pricing> of(Prices prices, List<Domain> scope, List<Optional<Response>> answers) {
        List<Response> responses = answers.stream().flatMap(Optional::stream).toList();
        return responses.size() < scope.size()
                ? Optional.empty()
                : Optional.of(new Pricing(
                        prices,
                        List.copyOf(scope),
                        responses,
                        prices.rest()
                                + responses.stream()
                                        .mapToDouble(Response::netCost)
                                        .sum()));
    }

    /** Returns by how much the bound rises if a unit is held within a narrower domain, which is infinite if it cannot be. */
    double regret(Problem problem, int unit, Domain domain) {
        Response best = responses.get(unit);
        return domain.holds(best.pattern())
                ? 0
                : BestResponse.of(problem.reach(unit), domain, prices.units().get(unit))
                        .map(within -> within.netCost() - best.netCost())
                        .orElse(Double.POSITIVE_INFINITY);
    }
}
