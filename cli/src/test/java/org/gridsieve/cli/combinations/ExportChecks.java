package org.gridsieve.cli.combinations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.gridsieve.cli.Run;
import org.gridsieve.cli.combinations.Case.Period;
import org.gridsieve.cli.combinations.Security.Limit;

/** Runs {@code export} to each format. It exports a past period, since the screening's promise covers those. */
record ExportChecks(Trial trial, ScreeningChecks screening) {
    void checkModel() throws IOException {
        String name = trial.draw.oneOf("export", List.of("period.mps", "period.lp"));
        trial.succeed("export", period(name) + " --form " + trial.draw.oneOf("export", List.of("ptdf", "angle")));
        Formulation problem = trial.alone(trial.grid.history().get(0));
        double optimum = trial.optimum(problem);
        double exported = ModelFile.optimum(trial.file(name), trial.grid.costScale());
        if (Double.isFinite(optimum)) {
            // Tangents may miss a quadratic cost by a share of its terms, which is more than their sum if some are
            // negative.
            double tangents = trial.draw.has(Feature.QUADRATIC_COSTS) ? 1e-4 * (optimum + 2 * mostRevenue(problem)) : 0;
            assertThat(exported)
                    .as("the optimum of " + name)
                    .isBetween(optimum - tangents - Claim.tolerance(optimum), optimum + Claim.tolerance(optimum));
        } else if (!screening.method.contains("ub")) {
            assertThat(exported)
                    .as("the optimum of %s, which has no schedule", name)
                    .isInfinite();
        }
    }

    void checkFactors() {
        trial.succeed("export", "--screening /screened --out /factors.csv");
        List<Map<String, String>> rows = trial.table("factors.csv");
        assertThat(rows).map(Security::name).containsExactlyInAnyOrderElementsOf(screening.retained);
        int[] island = trial.security.intact().island;
        for (Map<String, String> row : rows) {
            String name = Security.name(row);
            Limit limit = trial.security.limits().stream()
                    .filter(any -> any.name().equals(name))
                    .findAny()
                    .orElseThrow(() -> new AssertionError("the case has no limit " + name));
            assertThat(Double.valueOf(row.get("rating")))
                    .as("the rating of " + name)
                    .isCloseTo(limit.rating(), within(1e-8));
            assertThat(Double.valueOf(row.get("offset")))
                    .as("the offset of " + name)
                    .isCloseTo(limit.factors()[island.length], within(1e-8));
            for (int bus = 0; bus < island.length; bus++) {
                // The product may take another bus of the island as its reference.
                assertThat(WrittenStep.cell(row, "", bus) - WrittenStep.cell(row, "", island[bus]))
                        .as("the factor of %s at bus %s", name, bus + 1)
                        .isCloseTo(limit.factors()[bus], within(1e-8));
            }
        }
    }

    void checkMatpower() throws IOException {
        Run run = trial.run("export", trial.source, period("reduced.m"));
        // MATPOWER holds no pairs, and the manual lets a CSV case in the full model be refused too.
        if (!trial.grid.contingencies().isEmpty()
                || (run.code() != 0 && Files.isDirectory(trial.source) && trial.model.contains("full"))) {
            assertThat(run.code()).as("export ends with: " + run.err()).isEqualTo(2);
            return;
        }
        assertThat(run.code()).as("export ends with: " + run.err()).isZero();
        Period period = trial.grid.history().get(0);
        // It holds no availability either.
        if (trial.availability.isEmpty() && trial.isFeasible(trial.alone(period))) {
            Run solved = trial.run("solve", trial.file("reduced.m"), "--out /reduced --gap 0" + trial.model);
            assertThat(solved.code()).as("solve ends with: " + solved.err()).isZero();
            new SolveChecks(trial, screening).check("reduced", 0, period, 0);
        }
    }

    /** Returns a bound on the size of the negative terms in a period's cost. */
    private double mostRevenue(Formulation problem) {
        Formulation.Step step = problem.steps.get(0);
        return Streams.concat(
                        Streams.zip(
                                trial.grid.units().stream(),
                                step.output().stream(),
                                (unit, output) -> output.times(-unit.curve().price())),
                        Streams.zip(
                                trial.grid.links().stream(),
                                step.transfer().stream(),
                                (link, flow) -> flow.times(-link.price())))
                .mapToDouble(revenue -> trial.maximum(problem, revenue, 0))
                .sum();
    }

    private String period(String out) {
        return "--screening /screened --demand /history.csv --out /" + out + trial.availability;
    }
}
