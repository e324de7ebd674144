package org.gridsieve.cli.combinations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridsieve.cli.combinations.Case.*;
import org.gridsieve.cli.combinations.Formulation.Step;
import org.gridsieve.milp.Variable;

/** One period of a schedule, as the output files give it. */
record WrittenStep(
        Trial trial,
        Map<String, String> dispatch,
        Map<String, String> flows,
        IntToDoubleFunction on,
        IntToDoubleFunction discharge) {
    /** The MW by which a written value may miss a rule. */
    private static final double TOLERANCE = 1e-4;

    /** Returns a number from a row, by the position of its unit, link or line. */
    static double cell(Map<String, String> row, String prefix, int position) {
        return Double.parseDouble(row.getOrDefault(prefix + (position + 1), "0"));
    }

    /** Holds the oracle's variables at the written values, so that its problem has a solution only if they keep every rule. */
    void pin(Formulation problem, Step step) {
        for (int g = 0; g < step.on().size(); g++) {
            problem.model.addEquality("", step.on().get(g).times(1), on.applyAsDouble(g));
            pin(problem, step.output().get(g), cell(dispatch, "", g));
        }
        for (int k = 0; k < step.transfer().size(); k++) {
            pin(problem, step.transfer().get(k), cell(flows, "link ", k));
        }
        for (int s = 0; s < step.charge().size(); s++) {
            pin(problem, step.discharge().get(s), discharge.applyAsDouble(s));
            pin(problem, step.charge().get(s), discharge.applyAsDouble(s) - cell(dispatch, "s", s));
        }
    }

    void checkFlows(Period period) {
        Case grid = trial.grid;
        double[] net = Arrays.stream(period.demand()).map(d -> -d).toArray();
        IntStream.range(0, grid.units().size())
                .forEach(g -> net[grid.units().get(g).bus()] += cell(dispatch, "", g));
        IntStream.range(0, grid.storage().size())
                .forEach(s -> net[grid.storage().get(s).bus()] += cell(dispatch, "s", s));
        for (int k = 0; k < grid.links().size(); k++) {
            Link link = grid.links().get(k);
            net[link.from()] -= cell(flows, "link ", k);
            net[link.to()] += link.efficiency() * cell(flows, "link ", k);
        }
        for (int l = 0; l < grid.lines().size(); l++) {
            assertThat(cell(flows, "", l))
                    .as("the flow on line %s in %s", l + 1, period.label())
                    .isCloseTo(DcFlows.flow(trial.security.intact().factors[l], net), within(TOLERANCE));
        }
        trial.security.limits().forEach(limit -> assertThat(DcFlows.flow(limit.factors(), net))
                .as("the flow on the limit %s in %s", limit.name(), period.label())
                .isLessThanOrEqualTo(limit.rating() * (1 + 1e-6) + TOLERANCE));
    }

    /** Returns the cost of an hour. */
    double cost() {
        Case grid = trial.grid;
        return sum(
                        grid.units().size(),
                        g -> on.applyAsDouble(g) * grid.units().get(g).curve().at(cell(dispatch, "", g)))
                + sum(grid.links().size(), k -> grid.links().get(k).price() * cell(flows, "link ", k))
                + sum(grid.storage().size(), s -> grid.storage().get(s).price() * discharge.applyAsDouble(s));
    }

    /** Returns what a millionth of a MW from each running unit costs for an hour. */
    double rounding() {
        return sum(trial.grid.units().size(), g -> {
            Curve curve = trial.grid.units().get(g).curve();
            double output = cell(dispatch, "", g);
            return on.applyAsDouble(g) * Math.abs(curve.at(output + 1e-6) - curve.at(output));
        });
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    private static void pin(Formulation problem, Variable variable, double value) {
        problem.model.addRange("", value - TOLERANCE, variable.times(1), value + TOLERANCE);
    }
}
