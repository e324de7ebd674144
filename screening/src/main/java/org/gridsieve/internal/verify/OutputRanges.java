package org.gridsieve.internal.verify;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.audit.Kirchhoff;

/** What each unit can give in any schedule that respects the limits, off included. */
final class OutputRanges {
    /** What a unit is taken to stay within if nothing else bounds it. */
    private static final double TERAWATT = 1e6;

    final double[] least;
    final double[] most;
    final int[] bus;

    OutputRanges(Grid grid, Kirchhoff kirchhoff, IntToDoubleFunction peakDemand) {
        least = grid.generators().stream()
                .mapToDouble(unit -> Math.min(unit.pmin(), 0))
                .toArray();
        most = grid.generators().stream()
                .mapToDouble(unit -> Math.max(unit.pmax(), 0))
                .toArray();
        bus = grid.generators().stream()
                .mapToInt(unit -> grid.busIndex(unit.bus()))
                .toArray();
        double[] atBus = new double[grid.buses().size()];
        double[] inIsland = new double[atBus.length];
        for (int n = 0; n < atBus.length; n++) {
            atBus[n] =
                    peakDemand.applyAsDouble(n) + Math.abs(grid.buses().get(n).fixedLoad());
            inIsland[kirchhoff.island(n)] += atBus[n];
        }
        grid.lines().forEach(line -> Stream.of(line.from(), line.to())
                .forEach(end -> atBus[grid.busIndex(end)] += line.capacity()));
        close(bus, atBus);
        close(Arrays.stream(bus).map(kirchhoff::island).toArray(), inIsland);
        Arrays.setAll(least, g -> Double.isFinite(least[g]) ? least[g] : -TERAWATT);
        Arrays.setAll(most, g -> Double.isFinite(most[g]) ? most[g] : TERAWATT);
    }

    private OutputRanges(OutputRanges other) {
        least = other.least.clone();
        most = other.most.clone();
        bus = other.bus;
    }

    /** Returns the ranges with one unit also kept within bounds. If nothing is left of its range, any value will do. */
    OutputRanges confine(int unit, double lower, double upper) {
        OutputRanges confined = new OutputRanges(this);
        confined.least[unit] = Math.max(least[unit], lower);
        confined.most[unit] = Math.max(confined.least[unit], Math.min(most[unit], upper));
        return confined;
    }

    /** An unbounded unit can give no more than its group can take plus what its fellows can absorb, and the reverse. */
    private void close(int[] group, double[] room) {
        double[] low = least.clone();
        double[] high = most.clone();
        for (int g = 0; g < bus.length; g++) {
            int unit = g;
            Supplier<IntStream> fellows =
                    () -> IntStream.range(0, bus.length).filter(other -> other != unit && group[other] == group[unit]);
            if (Double.isInfinite(high[g])) {
                most[g] = room[group[g]]
                        - fellows.get().mapToDouble(other -> low[other]).sum();
            }
            if (Double.isInfinite(low[g])) {
                least[g] = -room[group[g]]
                        - fellows.get().mapToDouble(other -> high[other]).sum();
            }
        }
    }
}
