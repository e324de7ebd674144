package org.gridsieve.internal.shared.limits;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.gridsieve.internal.shared.physics.Network;
import org.gridsieve.internal.shared.physics.OutageFactors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs that some flows overload, without looking at most of them. Each line keeps a short list of the
 * contingencies that can add most to its flow, in falling order, and the scan stops where the next could not reach the
 * rating. Only a line that is nearly full needs all its factors. The result is exact. Thread-safe.
 */
final class PairScan {
    private static final int SHORT_LIST = 96;

    /** Hears of a flow that is over a threshold. */
    interface Visitor {
        /** Returns whether only larger flows of this line are still of interest. */
        boolean visit(int line, int contingency, double flow);
    }

    /**
     * One line's short list.
     *
     * @param weights the most that each contingency adds while the lost lines are within their scale, and then the same for all others
     * @param starts where each contingency's factors begin
     */
    private record ShortList(int[] contingencies, double[] weights, int[] starts, int[] lostLines, double[] factors) {}

    private final Pairs pairs;
    private final OutageFactors outages;
    private final FlowRanges scales;
    private final AtomicReferenceArray<@Nullable ShortList> lists;
    private final AtomicInteger claimed = new AtomicInteger();

    /** Each line's largest weight, side by side, since that alone rules out most lines. Null until all lists are made. */
    private volatile double @Nullable [] heaviest;

    PairScan(Network network, Pairs pairs) {
        this.pairs = pairs;
        outages = pairs.factors();
        // Any scale will do for a line with no capacity, since each scan measures how far the flows are beyond theirs.
        double largest = IntStream.range(0, network.lines())
                .mapToDouble(network::capacity)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double[] sizes = IntStream.range(0, network.lines())
                .mapToDouble(line -> Math.min(largest, network.capacity(line)))
                .toArray();
        scales = new FlowRanges(sizes, sizes);
        lists = new AtomicReferenceArray<>(network.lines());
    }

    /** Visits the pairs that are limits, and whose flow is above this share of their rating in size: all, or those on the short lists. */
    void run(double[] flows, double share, boolean all, Visitor visitor) {
        double[] largest = heaviest();
        double[] lost = new double[outages.slots()];
        double beyondScale = 0;
        for (int slot = 0; slot < lost.length; slot++) {
            lost[slot] = flows[outages.lostLine(slot)];
            double beyond = Math.abs(lost[slot]) / scales.most(outages.lostLine(slot), 1);
            beyondScale = beyond > beyondScale ? beyond : beyondScale;
        }
        beyondScale *= 1 + 1e-12;
        for (int line = 0; line < flows.length; line++) {
            double rating = share * pairs.emergency(line);
            if (Math.abs(flows[line]) + beyondScale * largest[line] >= rating) {
                scan(line, flows, rating, lost, beyondScale, all, visitor);
            }
        }
    }

    /** Returns a pair's factor for each line that its contingency loses. */
    double[] factors(int line, int contingency) {
        ShortList list = shortList(line);
        int k = Ints.indexOf(list.contingencies(), contingency);
        return k >= 0
                ? Arrays.copyOfRange(list.factors(), list.starts()[k], list.starts()[k + 1])
                : Arrays.copyOfRange(
                        pairs.cachedFactors(line), outages.firstSlot(contingency), outages.firstSlot(contingency + 1));
    }

    private void scan(
            int line, double[] flows, double rating, double[] lost, double beyondScale, boolean all, Visitor visitor) {
        double own = flows[line];
        ShortList list = shortList(line);
        double threshold = rating;
        int listed = list.contingencies().length;
        if (all && listed == SHORT_LIST && Math.abs(own) + beyondScale * list.weights()[listed] >= threshold) {
            double[] factors = pairs.cachedFactors(line);
            for (int c = 0, slot = 0, count = pairs.contingencies(); c < count; c++) {
                double flow = own;
                for (int end = outages.firstSlot(c + 1); slot < end; slot++) {
                    flow += factors[slot] * lost[slot];
                }
                if (Math.abs(flow) > threshold && pairs.isLimit(line, c) && visitor.visit(line, c, flow)) {
                    threshold = Math.abs(flow);
                }
            }
            return;
        }
        for (int k = 0; k < listed && Math.abs(own) + beyondScale * list.weights()[k] >= threshold; k++) {
            double flow = own;
            for (int at = list.starts()[k]; at < list.starts()[k + 1]; at++) {
                flow += list.factors()[at] * flows[list.lostLines()[at]];
            }
            if (Math.abs(flow) > threshold && visitor.visit(line, list.contingencies()[k], flow)) {
                threshold = Math.abs(flow);
            }
        }
    }

    private double[] heaviest() {
        double[] weights = heaviest;
        if (weights == null) {
            // Threads that scan for the first time share out the making of the lists.
            for (int line = claimed.getAndIncrement(); line < lists.length(); line = claimed.getAndIncrement()) {
                shortList(line);
            }
            weights = IntStream.range(0, lists.length())
                    .mapToDouble(line -> shortList(line).weights()[0])
                    .toArray();
            heaviest = weights;
        }
        return weights;
    }

    private ShortList shortList(int line) {
        ShortList list = lists.get(line);
        if (list == null) {
            list = make(line);
            lists.set(line, list);
        }
        return list;
    }

    private ShortList make(int line) {
        boolean rated = Double.isFinite(pairs.emergency(line));
        double[] all = rated ? outages.of(line) : new double[0];
        int[] chosen = new int[SHORT_LIST + 1];
        double[] weights = new double[SHORT_LIST + 1];
        int count = 0;
        for (int c = 0; rated && c < pairs.contingencies(); c++) {
            double weight = pairs.mostAdded(all, c, 1, scales);
            if ((count <= SHORT_LIST || weight > weights[SHORT_LIST]) && pairs.isLimit(line, c)) {
                int at = Math.min(count++, SHORT_LIST);
                for (; at > 0 && weights[at - 1] < weight; at--) {
                    weights[at] = weights[at - 1];
                    chosen[at] = chosen[at - 1];
                }
                weights[at] = weight;
                chosen[at] = c;
            }
        }
        int[] contingencies = Arrays.copyOf(chosen, Math.min(count, SHORT_LIST));
        int[] starts = new int[contingencies.length + 1];
        for (int k = 0; k < contingencies.length; k++) {
            starts[k + 1] = starts[k] + outages.firstSlot(contingencies[k] + 1) - outages.firstSlot(contingencies[k]);
        }
        double[] factors = new double[starts[contingencies.length]];
        for (int k = 0; k < contingencies.length; k++) {
            System.arraycopy(all, outages.firstSlot(contingencies[k]), factors, starts[k], starts[k + 1] - starts[k]);
        }
        int[] lostLines = Arrays.stream(contingencies)
                .flatMap(c -> IntStream.range(outages.firstSlot(c), outages.firstSlot(c + 1)))
                .map(outages::lostLine)
                .toArray();
        return new ShortList(contingencies, weights, starts, lostLines, factors);
    }
}
