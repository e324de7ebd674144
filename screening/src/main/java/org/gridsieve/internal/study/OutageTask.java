package org.gridsieve.internal.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.region.Decision;
import org.gridsieve.internal.region.RegionSearch;
import org.gridsieve.internal.region.Relaxation;
import org.gridsieve.run.Shared;
import org.gridsieve.run.Task;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Costing;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.Segment;
import org.gridsieve.screening.Topology;
import org.gridsieve.solver.Solver;

/**
 * Screens one outage from start to finish, with a budget of its own.
 *
 * @param study the inputs
 * @param intact what the intact grid's screening left to build on
 * @param line the id of the line that is out
 * @param open the limits that no topology has retained so far
 */
record OutageTask(Shared<Study> study, Shared<Intact> intact, String line, BitSet open)
        implements Task<OutageTask.Outcome> {
    /** The intact grid's schedules for the history, its breakpoints, and its certificates by limit number. */
    record Intact(Schedules schedules, List<Double> breakpoints, Map<Integer, List<Certificate>> certificates)
            implements Serializable {}

    /** The topology with no certificates yet, and the decisions that the intact grid's certificates did not settle. */
    record Outcome(Topology topology, List<Decision> decisions, int periodsLeftOut, List<String> warnings)
            implements Serializable {}

    @Override
    public Outcome run(Solver solver) {
        ScreeningOptions options = study.get().options();
        Demands history = study.get().history();
        Relaxation relaxation = study.get().relax(study.get().network().withOutage(line));
        List<Segment> segments = List.of(Segment.UNBOUNDED);
        int leftOut = 0;
        Costing costing = null;
        List<String> warnings = new ArrayList<>();
        if (options.method().usesBudget()) {
            Grid grid = relaxation.network().grid();
            double[] before = intact.get().schedules().costs(grid, history.size());
            Schedules schedules = PastSchedules.adapt(
                    relaxation.network(), history, intact.get().schedules(), solver);
            CostedHistory costed =
                    new CostedHistory(history, schedules.costs(grid, history.size()), schedules.unservable());
            leftOut = (int) schedules.unservable().keySet().stream()
                    .filter(intact.get().schedules()::has)
                    .count();
            segments = costed.segments(intact.get().breakpoints(), options.budgetRange());
            costing = costed.describe(costed.costs(), t -> before[t]);
            costed.doubt().ifPresent(warnings::add);
        }
        Regions found = Regions.of(
                segments,
                segments.stream()
                        .map(segment -> RegionSearch.run(relaxation, history, segment, solver, options.timeLimit()))
                        .toList());
        List<Decision> decisions = List.of();
        if (!found.regions().isEmpty()) {
            IntFunction<List<Certificate>> hints =
                    limit -> intact.get().certificates().getOrDefault(limit, List.of());
            decisions =
                    LimitBlock.decide(relaxation, found.regions(), open.stream().toArray(), hints, options, solver)
                            .stream()
                            .filter(decision -> !decision.certificates().equals(hints.apply(decision.limit())))
                            .toList();
        } else if (found.unservable() == null) {
            decisions = open.stream()
                    .mapToObj(limit -> Decision.retained(limit, found.failure()))
                    .toList();
        }
        warnings.addAll(found.warnings());
        // One proof for the whole demand set stands for those of all its periods.
        Topology topology = new Topology(
                line, found.regions(), Map.of(), found.unservable(), found.unservable() == null ? costing : null);
        return new Outcome(topology, decisions, leftOut, warnings);
    }
}
