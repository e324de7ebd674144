package org.gridsieve.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Period;

/**
 * A small seeded grid with a history. Whole numbers make exact ties common. The grids have parallel and radial lines,
 * and now and then islands, phase shifts, fixed loads, odd reactances and odd unit bounds.
 */
public record RandomCase(Grid grid, Demands history) {
    private static final double INF = Double.POSITIVE_INFINITY;

    public static RandomCase of(long seed) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(6);
        int split = size > 5 && random.nextInt(4) == 0 ? size - 2 : size;
        List<Bus> buses = IntStream.range(0, size)
                .mapToObj(n -> new Bus("b" + n, 0, random.nextInt(10) == 0 ? 3 : 0))
                .toList();
        List<Line> lines = new ArrayList<>();
        for (int n = 1; n < size; n++) {
            if (n != split) {
                add(
                        lines,
                        random,
                        n,
                        n > split ? split : random.nextInt(n),
                        random.nextInt(8) == 0 ? INF : 1 + random.nextInt(4));
            }
        }
        for (int extra = random.nextInt(4); extra > 0; extra--) {
            int from = random.nextInt(split);
            add(
                    lines,
                    random,
                    from,
                    (from + 1 + random.nextInt(split - 1)) % split,
                    random.nextInt(6) == 0 ? -0.0713 : 1 + random.nextInt(4));
        }
        List<Generator> units = new ArrayList<>();
        for (int g = 0, count = 3 + random.nextInt(3); g < count; g++) {
            int bus = g == 0 ? size - 1 : random.nextInt(split);
            int kind = random.nextInt(14);
            double pmin = kind == 0 ? -15 : kind == 1 ? -20 : kind == 2 ? -INF : 5 * random.nextInt(4);
            double pmax = kind == 1 ? -5 : kind == 3 ? INF : 10 * (3 + random.nextInt(7));
            units.add(new Generator("g" + g, "b" + bus, 5 * random.nextInt(8), pmin, pmax));
        }
        double[] typical =
                random.ints(size, -1, 4).mapToDouble(level -> 5.0 * level).toArray();
        typical[size - 1] = 20;
        List<Period> periods = IntStream.range(0, 1 + random.nextInt(9))
                .mapToObj(t -> new Period(
                        "t" + t,
                        Arrays.stream(typical)
                                .map(level -> level == 0 ? 0 : level + random.nextInt(13) - 4)
                                .toArray()))
                .toList();
        return new RandomCase(
                new Grid(buses, lines, units),
                new Demands(buses.stream().map(Bus::id).toList(), periods));
    }

    /** Returns a demand inside the box, or inside the scaled hull. */
    public Period inside(boolean hull, double hullScale, Random random) {
        double[] weights = random.doubles(history.size())
                .map(weight -> Math.pow(weight, 6) + 1e-9)
                .toArray();
        double scale = (1 + (hullScale - 1) * random.nextDouble())
                / Arrays.stream(weights).sum();
        return new Period(
                "inside",
                IntStream.range(0, history.buses().size())
                        .mapToDouble(bus -> {
                            DoubleSummaryStatistics past = history.stream()
                                    .mapToDouble(period -> period.demand(bus))
                                    .summaryStatistics();
                            return hull
                                    ? IntStream.range(0, weights.length)
                                            .mapToDouble(t -> scale
                                                    * weights[t]
                                                    * history.periods().get(t).demand(bus))
                                            .sum()
                                    : past.getMin() + (past.getMax() - past.getMin()) * random.nextInt(3) / 2;
                        })
                        .toArray());
    }

    private static void add(List<Line> lines, Random random, int from, int to, double susceptance) {
        double capacity = random.nextInt(12) == 0 ? INF : 10 * (2 + random.nextInt(5));
        double shift = random.nextInt(8) == 0 ? 1.5 : 0;
        for (int copy = random.nextInt(4) == 0 ? 2 : 1; copy > 0; copy--) {
            lines.add(new Line("l" + lines.size(), "b" + from, "b" + to, susceptance, capacity, shift));
        }
    }
}
