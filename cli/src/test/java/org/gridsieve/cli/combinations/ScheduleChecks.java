package org.gridsieve.cli.combinations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gridsieve.cli.combinations.Trial.option;
import static org.gridsieve.milp.Model.INFINITY;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridsieve.cli.combinations.Case.Dynamics;

/** Runs {@code schedule} and {@code check}, and holds the day against enumeration. */
record ScheduleChecks(Trial trial, ScreeningChecks screening) {
    void run() throws IOException {
        Draw draw = trial.draw;
        String strategy =
                draw.oneOf("schedule", List.of("auto", "auto", "lazy", screening.written ? "reduced" : "lazy"));
        double gap = draw.value(Feature.GAP, 1e-3, 0, 1e-5, 0.05);
        int window = (int) draw.value(Feature.ROLLING_WINDOW, 0, 1, 2, 3);
        int lookahead = (int) draw.value(Feature.ROLLING_WINDOW, 0, 0, 1, 2);
        // A window that holds the whole day is no rolling window.
        boolean rolling = window > 0 && window < trial.grid.day().size();
        String inputs = "--demand /day.csv --step " + 60 * trial.grid.hours() + trial.model + trial.availability
                + trial.contingencies;
        trial.succeed(
                "schedule",
                inputs + " --out /scheduled --gap " + gap + " --strategy " + strategy
                        + option(strategy.equals("reduced"), "--screening /screened")
                        + option(window > 0, "--window " + window + " --lookahead " + lookahead));
        JsonNode summary = trial.json("scheduled/summary.json");
        String status = summary.get("status").asText();
        String subject = "the day (" + summary.get("explanation").asText() + ")";
        int steps = trial.grid.day().size();
        List<WrittenStep> written = read(summary.get("steps").asInt());
        if (!written.isEmpty()) {
            assertThat(summary.get("skipped_contingencies"))
                    .map(JsonNode::asText)
                    .as("the contingencies that schedule skips")
                    .containsExactlyInAnyOrderElementsOf(trial.security.skipped());
            assertThat(trial.isFeasible(day(written.size(), rolling, written)))
                    .as("the schedule keeps every rule")
                    .isTrue();
        }
        if (written.size() < steps) {
            assertThat(status).as("the status of " + subject).isEqualTo(rolling ? "unknown" : "infeasible");
            // The written rates leave the levels open, so with storage the oracle may find a way on that a window
            // lacked.
            if (!rolling || trial.grid.storage().isEmpty()) {
                int end = rolling ? Math.min(steps, written.size() + window + lookahead) : steps;
                assertThat(trial.isFeasible(day(end, rolling, written)))
                        .as("there is a schedule for " + subject)
                        .isFalse();
            }
            return;
        }
        trial.succeed("check", inputs + " --solution /scheduled/solution.json");
        double optimum = trial.optimum(day(steps, rolling, List.of()));
        double cost = summary.get("cost").asDouble() / trial.grid.costScale();
        double rounding = trial.grid.hours()
                * written.stream().mapToDouble(WrittenStep::rounding).sum();
        assertThat(cost)
                .as("the stated cost of the day")
                .isCloseTo(cost(written), within(rounding + Claim.tolerance(cost)));
        assertThat(summary.get("bound").asDouble(-INFINITY) / trial.grid.costScale())
                .as("the bound of the day")
                .isLessThanOrEqualTo(optimum + Claim.tolerance(optimum));
        new Claim(status, cost, summary.get("gap").asDouble(INFINITY), rounding)
                .check(subject, optimum, rolling ? Double.NaN : gap);
        assertThat(status).as("the status of " + subject).isIn("feasible", rolling ? "feasible" : "optimal");
    }

    /** Returns the day's first steps, of which some are held at what was written. */
    private Formulation day(int steps, boolean rolling, List<WrittenStep> written) {
        Formulation problem = new DayRules(trial.grid, trial.problem()).add(steps, rolling);
        for (int t = 0; t < written.size(); t++) {
            written.get(t).pin(problem, problem.steps.get(t));
        }
        return problem;
    }

    private List<WrittenStep> read(int steps) throws IOException {
        List<WrittenStep> written = new ArrayList<>();
        for (int t = 0; t < steps; t++) {
            int step = t;
            Map<String, String> on = trial.table("scheduled/commitment.csv").get(t);
            JsonNode discharge = trial.json("scheduled/solution.json").path("Storage discharging rates (MW)");
            written.add(new WrittenStep(
                    trial,
                    trial.table("scheduled/dispatch.csv").get(t),
                    trial.table("scheduled/flows.csv").get(t),
                    g -> WrittenStep.cell(on, "", g),
                    s -> discharge.get("s" + (s + 1)).get(step).asDouble()));
            written.get(t).checkFlows(trial.grid.day().get(t));
        }
        return written;
    }

    private double cost(List<WrittenStep> written) {
        double cost = trial.grid.hours()
                * written.stream().mapToDouble(WrittenStep::cost).sum();
        for (int g = 0; g < trial.grid.units().size(); g++) {
            Dynamics rules = trial.grid.units().get(g).dynamics();
            double past = DayRules.hoursBefore(trial.grid.units().get(g));
            boolean wasOn = Double.isNaN(past) ? written.get(0).on().applyAsDouble(g) > 0 : past > 0;
            for (WrittenStep step : written) {
                if (wasOn != (step.on().applyAsDouble(g) > 0)) {
                    cost += wasOn ? rules.stopCost() : rules.startCost();
                    wasOn = !wasOn;
                }
            }
        }
        return cost;
    }
}
