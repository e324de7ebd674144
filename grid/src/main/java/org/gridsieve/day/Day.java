package org.gridsieve.day;

import com.google.common.collect.ImmutableSet;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Contingency;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;

/**
 * A multi-period, security-constrained unit commitment problem.
 *
 * @param steps how many steps it has
 * @param stepHours the length of each
 * @param grid the buses and the lines. Its fixed loads and phase shifts count, its own demands, capacities and equipment play no part, and its generators only order the results
 * @param ratings the limits of each line, in the grid's order
 * @param contingencies what the schedule must survive. One that splits the grid is skipped
 * @param loads the load of each bus, in the grid's order
 * @param shedPenalty the cost of each MW of load that is shed; infinity if none may be
 * @param fleet the units
 * @param reserves the spinning reserves
 * @param waivers the pairs of a line and a contingency that have no limit
 */
public record Day(
        int steps,
        double stepHours,
        Grid grid,
        List<LineRating> ratings,
        List<Contingency> contingencies,
        List<Series> loads,
        Series shedPenalty,
        Fleet fleet,
        List<Reserve> reserves,
        Set<Contingencies.Waiver> waivers)
        implements Serializable {
    /** Copies the lists, and refuses parts that do not fit together with an {@link InputException}. */
    public Day {
        ratings = List.copyOf(ratings);
        contingencies = List.copyOf(contingencies);
        loads = List.copyOf(loads);
        reserves = List.copyOf(reserves);
        waivers = ImmutableSet.copyOf(waivers);
        waivers.forEach(pair -> grid.lineIndex(pair.line()));
        Rules.require(
                steps >= 1 && stepHours > 0 && Double.isFinite(stepHours),
                "a day needs at least one step, of some length");
        Rules.require(ratings.size() == grid.lines().size(), "a day needs a rating for each line");
        Rules.require(
                !loads.isEmpty() && loads.size() == grid.buses().size(), "a day needs a bus, and a load for each bus");
        for (int line = 0; line < ratings.size(); line++) {
            ratings.get(line).check(grid.lines().get(line).id(), steps);
        }
        for (Series load : loads) {
            Rules.fit("each load", steps, load);
            Rules.finite("each load", load);
        }
        Rules.fit("the penalty for shed load", steps, shedPenalty);
        Rules.notNegative("the penalty for shed load", shedPenalty);
        Rules.distinct("contingency", contingencies.stream().map(Contingency::id));
        contingencies.forEach(contingency -> contingency.lines().forEach(grid::lineIndex));
        fleet.check(grid, steps);
        Rules.distinct("reserve", reserves.stream().map(Reserve::id));
        Set<String> thermal = fleet.thermal().stream().map(ThermalUnit::id).collect(Collectors.toSet());
        for (Reserve reserve : reserves) {
            reserve.check(steps);
            Rules.require(
                    thermal.containsAll(reserve.providers().keySet()),
                    "a provider of reserve " + reserve.id() + " is not a thermal unit");
        }
    }

    /** Creates a day with no waivers. */
    public Day(
            int steps,
            double stepHours,
            Grid grid,
            List<LineRating> ratings,
            List<Contingency> contingencies,
            List<Series> loads,
            Series shedPenalty,
            Fleet fleet,
            List<Reserve> reserves) {
        this(steps, stepHours, grid, ratings, contingencies, loads, shedPenalty, fleet, reserves, Set.of());
    }

    /** Returns this day with other units, and the reserves that they are to provide. */
    public Day withFleet(Fleet units, List<Reserve> required) {
        return new Day(steps, stepHours, grid, ratings, contingencies, loads, shedPenalty, units, required, waivers);
    }

    @Override
    public String toString() {
        return steps + " steps, " + loads.size() + " buses, " + fleet.thermal().size() + " thermal units";
    }
}
