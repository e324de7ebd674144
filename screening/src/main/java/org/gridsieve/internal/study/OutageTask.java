package org.gridsieve.internal.study;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridsieve.grid.Demands;
import org.gridsieve.internal.budget.CostPoints;
import org.gridsieve.internal.region.Decision;
import org.gridsieve.internal.region.RegionSearch;
import org.gridsieve.internal.region.Relaxation;
import org.gridsieve.run.Shared;
import org.gridsieve.run.Task;
import org.gridsieve.screening.Certificate;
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
        if (options.method().usesBudget()) {
            Schedules known = intact.get().schedules();
            double[] costs = Costing.recost(relaxation.network(), history, known, solver);
            leftOut = (int) IntStream.range(0, costs.length)
                    .filter(t -> Double.isNaN(costs[t]) && known.has(t))
                    .count();
            segments = new CostPoints(history, costs).segments(intact.get().breakpoints(), options.budgetRange());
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
        return new Outcome(
                new Topology(line, found.regions(), Map.of(), found.unservable()),
                decisions,
                leftOut,
                found.warnings());
    }
}
