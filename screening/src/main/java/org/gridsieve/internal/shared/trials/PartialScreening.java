package org.gridsieve.internal.shared.trials;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.budget.Breakpoints;
import org.gridsieve.internal.budget.CostPoints;
import org.gridsieve.internal.demandset.Box;
import org.gridsieve.internal.engine.LimitBlock;
import org.gridsieve.internal.interior.InteriorSearch;
import org.gridsieve.internal.proof.Decision;
import org.gridsieve.internal.relaxation.Relaxation;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.study.Study;
import org.gridsieve.screening.BudgetRange;
import org.gridsieve.screening.Engine;
import org.gridsieve.screening.Region;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.Segment;
import org.gridsieve.solver.Solver;

/** Parts of a screening, for the experiments and the baselines. */
public final class PartialScreening {
    private final Relaxation relaxation;
    private final List<Region> regions;

    /** Prepares to decide limits again over the regions of a finished screening. */
    public PartialScreening(Grid grid, Demands history, Screening screening) {
        relaxation = new Study(grid, history, screening.options()).intact();
        regions = screening.topologies().get(0).regions();
    }

    /** Returns the default budget, or the one that the options shape, over a history with all its costs. */
    public static List<Segment> budget(Demands history, ScreeningOptions options) {
        CostPoints points = new CostPoints(
                history,
                history.stream()
                        .mapToDouble(period -> period.cost().orElseThrow())
                        .toArray());
        return points.segments(
                Breakpoints.choose(points, options, warning -> {}).totals(), BudgetRange.OPEN);
    }

    /** Returns the limits that one known demand retains, under a budget that may have no segments. */
    public static Set<Limit> atFixedLoad(Limits limits, Demands single, List<Segment> budget, Solver solver) {
        Grid grid = limits.network().grid();
        double total = single.periods().get(0).total();
        Segment segment =
                budget.stream().filter(part -> part.contains(total)).findFirst().orElse(Segment.UNBOUNDED);
        Relaxation relaxation = new Relaxation(limits, Box.around(grid, single));
        Region region = InteriorSearch.run(relaxation, single, segment, solver, Optional.empty())
                .region();
        List<LimitId> kept = region == null
                ? Limits.intact(grid)
                : retained(LimitBlock.decide(
                        relaxation,
                        List.of(region),
                        Limits.intact(grid),
                        Map.of(),
                        ScreeningOptions.defaults(),
                        solver));
        return kept.stream().map(limits::name).collect(ImmutableSet.toImmutableSet());
    }

    /** Returns the limits that a user without gridsieve would try: the intact ones, and the pairs that the capacities leave. */
    public List<LimitId> candidates() {
        return relaxation.limits().sufficient().toList();
    }

    /** Returns those of some limits that the reference engine retains. */
    public List<LimitId> byReference(List<LimitId> limits, Solver solver) {
        return retained(LimitBlock.decide(
                relaxation,
                regions,
                limits,
                Map.of(),
                ScreeningOptions.defaults().withEngine(Engine.REFERENCE),
                solver));
    }

    private static List<LimitId> retained(List<Decision> decisions) {
        return decisions.stream()
                .filter(decision -> decision.reason().retains())
                .map(Decision::limit)
                .toList();
    }
}
