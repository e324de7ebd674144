package org.gridsieve.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Contingency;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.physics.Islands;

/**
 * A small grid with emergency ratings and contingencies, and its limits as they are with the lines really taken out. It knows
 * nothing of outage factors.
 */
public record SecureCase(Grid grid, Demands history, Contingencies contingencies, RandomCase plain) {
    private static final double INF = Double.POSITIVE_INFINITY;

    public static SecureCase of(long seed) {
        RandomCase plain = RandomCase.of(seed);
        Random random = new Random(~seed);
        // A third of the grids have emergency ratings equal to the capacities.
        double[] factors = random.nextInt(3) == 0 ? new double[] {1} : new double[] {0.9, 1, 1.5, 1.5, 2, 3, INF};
        List<Line> lines = plain.grid().lines().stream()
                .map(line -> line.withEmergency(
                        !line.isLimited() && random.nextBoolean()
                                ? 70
                                : line.capacity() * factors[random.nextInt(factors.length)]))
                .toList();
        Grid grid = new Grid(plain.grid().buses(), lines, plain.grid().generators());
        List<Contingency> list = new ArrayList<>(Contingencies.all(grid).list());
        for (int group = random.nextInt(3); group > 0; group--) {
            list.add(new Contingency(
                    "group" + group,
                    random.ints(2, 0, lines.size())
                            .mapToObj(k -> lines.get(k).id())
                            .toList()));
        }
        List<Contingencies.Waiver> waivers = random.ints(random.nextInt(3), 0, lines.size())
                .mapToObj(k -> new Contingencies.Waiver(
                        lines.get(k).id(), list.get(random.nextInt(list.size())).id()))
                .toList();
        return new SecureCase(grid, plain.history(), Contingencies.of(list).withWaivers(waivers), plain);
    }

    /** Returns the grid after each contingency that leaves it whole. */
    public Map<String, Grid> topologies() {
        Map<String, Grid> topologies = new LinkedHashMap<>();
        for (Contingency contingency : contingencies.list()) {
            Grid left = grid;
            for (String line : contingency.lines()) {
                left = left.withOutage(line);
            }
            if (Islands.of(left).count() == Islands.of(grid).count()) {
                topologies.put(contingency.id(), left);
            }
        }
        return topologies;
    }

    public boolean isWaived(Limit limit) {
        return contingencies.waivers().contains(new Contingencies.Waiver(limit.line(), limit.contingency()));
    }

    /** Returns the optimal cost under the chosen limits, by trying every commitment. */
    public double cost(Period period, Predicate<Limit> enforced) {
        return BruteForce.cost(grid, topologies(), history.buses(), period, enforced.and(limit -> !isWaived(limit)));
    }
}
