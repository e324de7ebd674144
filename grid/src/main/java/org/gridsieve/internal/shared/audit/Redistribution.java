package org.gridsieve.internal.shared.audit;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Contingency;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.shared.threads.Workers;
import org.jspecify.annotations.Nullable;

/**
 * How flow moves when lines are lost, worked out apart from the engines. Losing lines is the same as sending across each
 * just so much power that it carries nothing else. Thread-safe.
 */
public final class Redistribution {
    /** Beyond this, the transfers that cancel the lost lines are too large to trust. */
    private static final double LARGEST_TRANSFER = 1e4;

    /**
     * A contingency that leaves the grid whole.
     *
     * @param lost the positions of its lines
     * @param transfers for 1 MW on each lost line, what must be sent across each; or null
     * @param shares in that case, for 1 MW on each lost line, what each line of the grid takes over
     */
    public record Loss(String id, int[] lost, double @Nullable [][] transfers, double[][] shares) {}

    /** A limit as weights on intact flows, with its sign. */
    public record Weighted(Map<Integer, Double> weights, double rating) {}

    private final Grid grid;
    private final Kirchhoff kirchhoff;
    private final Contingencies contingencies;
    private final Loops loops;
    private final int[] from;
    private final int[] to;
    private final Map<String, Loss> losses = new LinkedHashMap<>();
    private final Map<String, Set<String>> waived;
    private final Map<Limit, Optional<Weighted>> known = new ConcurrentHashMap<>();

    /** Works out each contingency. */
    public Redistribution(Grid grid, Kirchhoff kirchhoff, Contingencies contingencies, Workers workers) {
        this.grid = grid;
        this.kirchhoff = kirchhoff;
        this.contingencies = contingencies;
        loops = new Loops(grid);
        from = grid.lines().stream()
                .mapToInt(line -> grid.busIndex(line.from()))
                .toArray();
        to = grid.lines().stream().mapToInt(line -> grid.busIndex(line.to())).toArray();
        waived = contingencies.waivers().stream()
                .collect(Collectors.groupingBy(
                        Contingencies.Waiver::line,
                        Collectors.mapping(Contingencies.Waiver::contingency, Collectors.toSet())));
        workers.map(contingencies.list(), this::loss).stream()
                .flatMap(Optional::stream)
                .forEach(loss -> losses.put(loss.id(), loss));
    }

    /** Returns the ids of the contingencies that split the grid. */
    public List<String> splitting() {
        return splitting(grid, loops, contingencies.list());
    }

    /** The same for any contingencies, with no power flow. */
    public static List<String> splitting(Grid grid, List<Contingency> contingencies) {
        return splitting(grid, new Loops(grid), contingencies);
    }

    private static List<String> splitting(Grid grid, Loops loops, List<Contingency> contingencies) {
        return contingencies.stream()
                .filter(contingency -> loops.splits(
                        contingency.lines().stream().mapToInt(grid::lineIndex).toArray()))
                .map(Contingency::id)
                .toList();
    }

    /** Returns the number of limits after a contingency, those that repeat an intact one included. */
    public long count() {
        long rated = IntStream.range(0, from.length)
                .filter(line -> Double.isFinite(rating(line)))
                .count();
        long lost = losses.values().stream()
                .flatMapToInt(loss -> Arrays.stream(loss.lost()))
                .filter(line -> Double.isFinite(rating(line)))
                .count();
        long leftOut = contingencies.waivers().stream()
                .filter(pair -> {
                    Loss loss = losses.get(pair.contingency());
                    int line = grid.lineIndex(pair.line());
                    return loss != null && Double.isFinite(rating(line)) && !Ints.contains(loss.lost(), line);
                })
                .count();
        return 2 * (rated * losses.size() - lost - leftOut);
    }

    /** Returns a line's emergency rating. */
    public double rating(int line) {
        return contingencies.rating(grid.lines().get(line));
    }

    /**
     * Gives each loss after which a line has a limit, with the share that the line takes over of each lost flow. A pair that
     * only repeats the intact limit is left out. The array is valid during the call alone.
     */
    public void forEachPair(int line, BiConsumer<Loss, double[]> action) {
        if (Double.isInfinite(rating(line))) {
            return;
        }
        double[] sensitivity = kirchhoff.sensitivity(Map.of(line, 1.0));
        Set<String> leftOut = waived.getOrDefault(grid.lines().get(line).id(), Set.of());
        boolean tighter = rating(line) < grid.lines().get(line).capacity();
        double[] shares = {};
        for (Loss loss : losses.values()) {
            shares = shares.length == loss.lost().length ? shares : new double[loss.lost().length];
            if ((fill(shares, line, loss, sensitivity) || tighter)
                    && !Ints.contains(loss.lost(), line)
                    && (leftOut.isEmpty() || !leftOut.contains(loss.id()))) {
                action.accept(loss, shares);
            }
        }
    }

    /** Returns a limit that a certificate leans on, unless the problem has no such limit. */
    public Optional<Weighted> weighted(Limit limit) {
        return known.computeIfAbsent(limit, unused -> {
            int line = grid.lineIndex(limit.line());
            Loss loss = losses.get(limit.contingency());
            if (loss == null
                    || Ints.contains(loss.lost(), line)
                    || waived.getOrDefault(limit.line(), Set.of()).contains(loss.id())) {
                return Optional.empty();
            }
            double[] shares = new double[loss.lost().length];
            fill(shares, line, loss, kirchhoff.sensitivity(Map.of(line, 1.0)));
            return Optional.of(new Weighted(weights(line, limit.direction().sign(), loss, shares), rating(line)));
        });
    }

    /** Returns a pair's flow, with a sign, as weights on intact flows. */
    public static Map<Integer, Double> weights(int line, int sign, Loss loss, double[] shares) {
        Map<Integer, Double> weights = new TreeMap<>(Map.of(line, (double) sign));
        IntStream.range(0, shares.length).forEach(k -> weights.put(loss.lost()[k], sign * shares[k]));
        return weights;
    }

    /** Works out the shares, and returns whether the line shares a loop with any lost one. */
    private boolean fill(double[] shares, int line, Loss loss, double[] sensitivity) {
        boolean reached = false;
        double[][] transfers = loss.transfers();
        for (int k = 0; k < shares.length; k++) {
            shares[k] = 0;
            if (loops.shareALoop(line, loss.lost()[k])) {
                reached = true;
                shares[k] = transfers == null ? loss.shares()[k][line] : 0;
                for (int j = 0; transfers != null && j < shares.length; j++) {
                    shares[k] +=
                            transfers[k][j] * (sensitivity[from[loss.lost()[j]]] - sensitivity[to[loss.lost()[j]]]);
                }
            }
        }
        return reached;
    }

    private Optional<Loss> loss(Contingency contingency) {
        int[] lost = contingency.lines().stream().mapToInt(grid::lineIndex).toArray();
        if (loops.splits(lost)) {
            return Optional.empty();
        }
        DMatrixRMaj unmet = new DMatrixRMaj(lost.length, lost.length);
        for (int k = 0; k < lost.length; k++) {
            double[] flows = across(kirchhoff, lost[k]);
            for (int j = 0; j < lost.length; j++) {
                unmet.set(k, j, (j == k ? 1 : 0) - flows[lost[j]]);
            }
        }
        boolean tie = Arrays.stream(lost)
                .anyMatch(line -> Double.isInfinite(grid.lines().get(line).susceptance()));
        if (!tie
                && CommonOps_DDRM.invert(unmet)
                && Arrays.stream(unmet.data).allMatch(transfer -> Math.abs(transfer) < LARGEST_TRANSFER)) {
            return Optional.of(new Loss(contingency.id(), lost, unmet.get2DData(), new double[0][]));
        }
        Grid left = grid;
        for (String line : contingency.lines()) {
            left = left.withOutage(line);
        }
        Kirchhoff after = new Kirchhoff(left);
        return Optional.of(new Loss(
                contingency.id(),
                lost,
                null,
                Arrays.stream(lost).mapToObj(line -> across(after, line)).toArray(double[][]::new)));
    }

    /** Returns the flows when 1 MW goes from one end of a line to the other. */
    private double[] across(Kirchhoff network, int line) {
        double[] injection = new double[grid.buses().size()];
        injection[from[line]] = 1;
        injection[to[line]] = -1;
        return network.flows(injection);
    }
}
