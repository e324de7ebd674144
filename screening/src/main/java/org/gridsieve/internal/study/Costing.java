package org.gridsieve.internal.study;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.grid.Demands;
import org.gridsieve.internal.network.DemandLayout;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.uc.PeriodSolver;
import org.gridsieve.internal.uc.ScheduleCheck;
import org.gridsieve.run.Progress;
import org.gridsieve.run.Shared;
import org.gridsieve.run.Task;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.solver.Solver;

/**
 * Gives past periods the cost of a feasible schedule. That is never below the optimum, so it is a valid point for the
 * budget, and a loose gap will do.
 */
final class Costing {
    private static final CommitmentOptions OPTIONS =
            CommitmentOptions.defaults().withGap(1e-3);
    private static final int BLOCK = 64;

    private Costing() {}

    /** Returns a schedule for each chosen period, at its position; the others, and those that cannot be served, have none. */
    static Schedules solve(Shared<Study> shared, IntPredicate chosen, TaskRunner runner, Progress progress) {
        Demands history = shared.get().history();
        List<int[]> blocks = blocks(history, chosen);
        Schedules all = new Schedules(history.size());
        if (!blocks.isEmpty()) {
            progress.begin(
                    "costing periods",
                    blocks.stream().mapToLong(block -> block.length).sum());
            Iterator<int[]> positions = blocks.iterator();
            runner.run(blocks.stream().map(block -> task(shared, block)).iterator(), solved -> {
                all.put(positions.next(), solved);
                progress.advance(solved.size());
            });
        }
        return all;
    }

    /** Returns the costs on another topology, solving only the periods whose known schedule does not serve it. */
    static double[] recost(Network network, Demands history, Schedules known, Solver solver) {
        DemandLayout columns = new DemandLayout(network.grid(), history.buses());
        Schedules all = known.filter((t, outputs) ->
                ScheduleCheck.passes(network, columns.perBus(history.periods().get(t)), outputs, limit -> true));
        for (int[] block : blocks(history, t -> !all.has(t))) {
            all.put(block, solve(network, history, block, solver));
        }
        return all.costs(network.grid());
    }

    private static List<int[]> blocks(Demands history, IntPredicate chosen) {
        List<Integer> order = Arrays.stream(DemandLayout.byTotal(history))
                .filter(chosen)
                .boxed()
                .toList();
        return Lists.partition(order, Math.max(1, Math.min(BLOCK, order.size() / 8))).stream()
                .map(block -> block.stream().mapToInt(t -> t).toArray())
                .toList();
    }

    private static Task<Schedules> task(Shared<Study> shared, int[] block) {
        return solver -> solve(shared.get().network(), shared.get().history(), block, solver);
    }

    private static Schedules solve(Network network, Demands history, int[] block, Solver solver) {
        Demands periods = history.with(
                Arrays.stream(block).mapToObj(history.periods()::get).toList());
        PeriodSolver commitment = new PeriodSolver(network, periods, OPTIONS, LimitNumbers.all(network.grid()), solver);
        Schedules schedules = new Schedules(block.length);
        for (int k = 0; k < block.length; k++) {
            schedules.put(
                    k,
                    commitment
                            .search(commitment.begin(periods.periods().get(k)))
                            .outputs());
        }
        return schedules;
    }
}
