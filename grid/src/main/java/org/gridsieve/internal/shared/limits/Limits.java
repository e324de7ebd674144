package org.gridsieve.internal.shared.limits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsieve.grid.Direction;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.shared.physics.Network;

/** All limits of one network. Thread-safe. */
public final class Limits {
    private final Network network;
    private final Grid grid;

    private Limits(Network network) {
        this.network = network;
        grid = network.grid();
    }

    /** Returns the limits of a network with no contingencies. */
    public static Limits of(Network network) {
        return new Limits(network);
    }

    /** Returns the limits of the lines that have a capacity, in the order of their numbers. */
    public static List<LimitId> intact(Grid grid) {
        return IntStream.range(0, grid.lines().size())
                .filter(line -> grid.lines().get(line).isLimited())
                .mapToObj(MonitoredFlow::intact)
                .flatMap(MonitoredFlow::limits)
                .toList();
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns the most that a flow may be in either direction. */
    public double rating(MonitoredFlow flow) {
        return network.capacity(flow.line());
    }

    /** Returns a limit by its names. */
    public Limit name(LimitId limit) {
        return new Limit(grid.lines().get(limit.line()).id(), limit.direction());
    }

    /** Returns the limit that has these names, if the grid has it. */
    public Optional<LimitId> find(Limit limit) {
        return grid.hasLine(limit.line())
                ? Optional.of(MonitoredFlow.intact(grid.lineIndex(limit.line())).limit(limit.direction()))
                : Optional.empty();
    }

    /** Returns those of some limits that the grid has, and that bound anything. */
    public SortedSet<LimitId> find(Collection<Limit> limits) {
        return limits.stream()
                .flatMap(limit -> find(limit).stream())
                .filter(limit -> Double.isFinite(rating(limit.flow())))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns every limit that the lines' flows exceed by more than a share of its rating, the worst first. */
    public List<Loading> exceeded(double[] flows, double tolerance) {
        List<Loading> found = new ArrayList<>();
        for (int line = 0; line < flows.length; line++) {
            if (Math.abs(flows[line]) > network.capacity(line) * (1 + tolerance)) {
                found.add(new Loading(
                        MonitoredFlow.intact(line).limit(flows[line] < 0 ? Direction.BACKWARD : Direction.FORWARD),
                        Math.abs(flows[line]),
                        network.capacity(line)));
            }
        }
        found.sort(Comparator.comparingDouble(loading -> -loading.share()));
        return found;
    }

    /** Returns the worst of those among some limits, at most {@code most}: the rows to add to a model next. */
    public List<LimitId> worst(double[] flows, Predicate<LimitId> among, double tolerance, int most) {
        return exceeded(flows, tolerance).stream()
                .map(Loading::limit)
                .filter(among)
                .limit(most)
                .toList();
    }
}
