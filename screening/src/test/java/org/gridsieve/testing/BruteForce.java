package org.gridsieve.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Direction;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Period;
import org.gridsieve.milp.Expression;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.Termination;

/** Unit commitment by trying every commitment, on a model of angles and flows that shares nothing with the product's. */
public final class BruteForce {
    private static final double INF = Double.POSITIVE_INFINITY;

    private BruteForce() {}

    /** Returns the optimal cost under the chosen limits: infinity if there is no schedule, minus infinity if unbounded. */
    public static double cost(Grid grid, List<String> buses, Period period, Predicate<Limit> enforced) {
        return cost(grid, Map.of(), buses, period, enforced);
    }

    /** Returns that cost when the same outputs must also suit the grid after each of some contingencies. */
    public static double cost(
            Grid grid, Map<String, Grid> contingencies, List<String> buses, Period period, Predicate<Limit> enforced) {
        Model model = new Model();
        grid.generators().forEach(unit -> model.addColumn("", 0, 0, unit.cost()));
        addNetwork(model, grid, null, buses, period, enforced);
        contingencies.forEach((id, left) -> addNetwork(model, left, id, buses, period, enforced));
        return cheapest(model, grid.generators());
    }

    private static void addNetwork(
            Model model, Grid grid, String contingency, List<String> buses, Period period, Predicate<Limit> enforced) {
        Map<String, Variable> angles = new HashMap<>();
        Map<String, Expression> balances = new LinkedHashMap<>();
        for (Bus bus : grid.buses()) {
            angles.put(bus.id(), model.addVariable("", -INF, INF));
            balances.put(
                    bus.id(),
                    new Expression()
                            .add(-bus.fixedLoad()
                                    - (buses.contains(bus.id()) ? period.demand(buses.indexOf(bus.id())) : 0)));
        }
        Map<String, Variable> ties = new HashMap<>();
        for (Line line : grid.lines()) {
            double rating = contingency == null ? line.capacity() : line.emergency();
            Variable flow = model.addVariable(
                    "",
                    enforced.test(new Limit(line.id(), Direction.BACKWARD, contingency)) ? -rating : -INF,
                    enforced.test(new Limit(line.id(), Direction.FORWARD, contingency)) ? rating : INF);
            Expression drop = angles.get(line.from())
                    .times(1)
                    .add(-1, angles.get(line.to()))
                    .add(-line.phaseShift());
            if (Double.isInfinite(line.susceptance())) {
                model.addEquality("", drop, 0);
                // Parallel ties share their flow evenly.
                model.addEquality(
                        "", flow.times(1).add(-1, ties.computeIfAbsent(line.from() + " " + line.to(), key -> flow)), 0);
            } else {
                model.addEquality("", flow.times(-1).add(line.susceptance(), drop), 0);
            }
            balances.get(line.from()).add(-1, flow);
            balances.get(line.to()).add(1, flow);
        }
        for (int g = 0; g < grid.generators().size(); g++) {
            balances.get(grid.generators().get(g).bus()).add(1, new Variable(model, g));
        }
        balances.values().forEach(balance -> model.addEquality("", balance, 0));
    }

    private static double cheapest(Model model, List<Generator> units) {
        double best = INF;
        try (Solver solver = Backends.HIGHS.open()) {
            for (int running = 0; running < 1 << units.size(); running++) {
                for (int g = 0; g < units.size(); g++) {
                    boolean on = (running >> g & 1) == 1;
                    model.setBounds(
                            g, on ? units.get(g).pmin() : 0, on ? units.get(g).pmax() : 0);
                }
                Result result = solver.solve(model);
                assertThat(result.termination())
                        .isIn(Termination.OPTIMAL, Termination.INFEASIBLE, Termination.UNBOUNDED);
                best = Math.min(
                        best,
                        result.isOptimal()
                                ? result.objective()
                                : result.termination() == Termination.UNBOUNDED ? -INF : INF);
            }
        }
        return best;
    }
}
