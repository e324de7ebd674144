package org.gridsieve.benchmarks.internal.evaluate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SharedGrid;
import org.gridsieve.internal.region.Box;
import org.gridsieve.internal.region.RegionSearch;
import org.gridsieve.internal.region.Relaxation;
import org.gridsieve.internal.study.LimitBlock;
import org.gridsieve.run.Progress;
import org.gridsieve.run.Shared;
import org.gridsieve.run.Task;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.screening.Region;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.Segment;
import org.gridsieve.solver.Solver;

/** The methods that choose limits anew for each period, once its demand is known. */
public final class FixedLoad {
    /** Chooses the limits for a demand of one period. */
    private interface Chooser extends Serializable {
        BitSet choose(Network network, Demands single, Solver solver);
    }

    private record Choice(BitSet limits, double seconds) implements Serializable {}

    private final Shared<SharedGrid> grid;
    private final Demands demand;
    private final TaskRunner runner;
    private final Progress progress;

    /** Prepares to choose for each period of a demand. */
    public FixedLoad(Grid grid, Demands demand, TaskRunner runner, Progress progress) {
        this.grid = runner.share(new SharedGrid(grid));
        this.demand = demand;
        this.runner = runner;
        this.progress = progress;
    }

    /** Returns BN, or with the segments of a budget UB, over a demand set of one point. */
    public Contender screening(String name, List<Segment> budget) {
        return run(name, true, (network, single, solver) -> screen(network, single, budget, solver));
    }

    /** Returns the heuristic H. */
    public Contender heuristic() {
        return run("H", false, ShiftHeuristic::choose);
    }

    private Contender run(String name, boolean guarantee, Chooser chooser) {
        progress.begin("choosing limits by " + name, demand.size());
        List<Choice> choices = new ArrayList<>();
        runner.run(
                demand.stream()
                        .map(period -> task(grid, demand.with(List.of(period)), chooser))
                        .iterator(),
                choice -> {
                    choices.add(choice);
                    progress.advance(1);
                });
        return new Contender(
                name,
                choices.stream().map(Choice::limits).toList(),
                choices.stream().mapToDouble(Choice::seconds).average().orElseThrow(),
                guarantee);
    }

    private static Task<Choice> task(Shared<SharedGrid> grid, Demands single, Chooser chooser) {
        return solver -> {
            long begun = System.nanoTime();
            return new Choice(chooser.choose(grid.get().network(), single, solver), (System.nanoTime() - begun) / 1e9);
        };
    }

    private static BitSet screen(Network network, Demands single, List<Segment> budget, Solver solver) {
        double total = single.periods().get(0).total();
        Segment segment =
                budget.stream().filter(part -> part.contains(total)).findFirst().orElse(Segment.UNBOUNDED);
        Relaxation relaxation = new Relaxation(network, Box.around(network.grid(), single));
        Region region = RegionSearch.run(relaxation, single, segment, solver, Optional.empty())
                .region();
        BitSet kept = LimitNumbers.all(network.grid());
        if (region != null) {
            LimitBlock.decide(
                            relaxation,
                            List.of(region),
                            kept.stream().toArray(),
                            limit -> List.of(),
                            ScreeningOptions.defaults(),
                            solver)
                    .forEach(decision ->
                            kept.set(decision.limit(), decision.reason().retains()));
        }
        return kept;
    }
}
