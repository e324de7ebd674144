package org.gridsieve.benchmarks.internal.evaluate;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.network.DemandLayout;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.region.Anchor;
import org.gridsieve.internal.uc.PeriodSolver;
import org.gridsieve.solver.Solver;

/**
 * The method H, reconstructed from the paper's short description. Solve without the network; then, for each limit, move
 * 3% of total output from the running units that push the flow least to the units that push it most, and keep the limit
 * if the flow reaches it. It promises nothing.
 */
final class ShiftHeuristic {
    private static final double SHARE = 0.03;

    private ShiftHeuristic() {}

    static BitSet choose(Network network, Demands single, Solver solver) {
        PeriodSolver copperPlate =
                new PeriodSolver(network, single, CommitmentOptions.defaults(), new BitSet(), solver);
        Period period = single.periods().get(0);
        double[] outputs = copperPlate.search(copperPlate.begin(period)).outputs();
        BitSet all = LimitNumbers.all(network.grid());
        if (outputs == null) {
            return all;
        }
        Grid grid = network.grid();
        double[] flows = network.flows(outputs, new DemandLayout(grid, single.buses()).perBus(period));
        BitSet kept = new BitSet();
        all.stream().filter(limit -> limit % 2 == 0).forEach(forward -> {
            int line = forward / 2;
            int island =
                    network.islands().of(grid.busIndex(grid.lines().get(line).from()));
            double[] factors = network.atUnits(network.shiftFactors(line));
            List<Integer> rising = IntStream.range(0, outputs.length)
                    .filter(g -> network.islands().of(network.unitBus(g)) == island)
                    .boxed()
                    .sorted(Comparator.comparingDouble(g -> factors[g]))
                    .toList();
            for (int limit : new int[] {forward, forward + 1}) {
                int sign = LimitNumbers.sign(limit);
                double change = shift(grid.generators(), outputs, factors, sign > 0 ? rising : Lists.reverse(rising));
                kept.set(limit, sign * (flows[line] + change) >= Anchor.THRESHOLD * network.capacity(line));
            }
        });
        return kept;
    }

    /** Moves output from the front of the order to its back, and returns the change of flow. */
    private static double shift(List<Generator> units, double[] scheduled, double[] factors, List<Integer> order) {
        double[] outputs = scheduled.clone();
        double left = SHARE * Arrays.stream(outputs).sum();
        double change = 0;
        for (int front = 0, back = order.size() - 1; front < back && left > 0; ) {
            int down = order.get(front);
            int up = order.get(back);
            double spare =
                    scheduled[down] == 0 ? 0 : outputs[down] - units.get(down).pmin();
            double room = units.get(up).pmax() - outputs[up];
            double moved = Math.max(0, Math.min(left, Math.min(spare, room)));
            outputs[down] -= moved;
            outputs[up] += moved;
            left -= moved;
            change += moved * (factors[up] - factors[down]);
            front += spare <= moved ? 1 : 0;
            back -= room <= moved ? 1 : 0;
        }
        return change;
    }
}
