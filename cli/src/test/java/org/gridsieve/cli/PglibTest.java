package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.gridsieve.testing.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Instances of pglib-uc, in the places where its model differs from that of UnitCommitment.jl. The costs are sums by hand. */
class PglibTest {
    /** It gives 10 to 100 MW, for 200 and then 10 for each MW. */
    private static final String COAL =
            "'power_output_minimum': 10, 'power_output_maximum': 100, 'ramp_up_limit': 100, 'ramp_down_limit': 100,"
                    + " 'ramp_startup_limit': 100, 'ramp_shutdown_limit': 100, 'time_up_minimum': 1, 'time_down_minimum': 1, 'must_run': 0,"
                    + " 'unit_on_t0': 0, 'power_output_t0': 0, 'time_up_t0': 0, 'time_down_t0': 5, 'startup': [{'lag': 1, 'cost': 0}],"
                    + " 'piecewise_production': [{'mw': 10, 'cost': 200}, {'mw': 100, 'cost': 1100}]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "20, 20; 30, 0; ; ; costs 300.00",
                // With 20 MW of output and 30 of reserve it is above its shut-down limit, and must stay on in the
                // second hour.
                "20, 20; 30, 0; 'ramp_shutdown_limit': 100; 'ramp_shutdown_limit': 35; costs 500.00",
                "60, 20; 0, 0; ; ; costs 700.00",
                "60, 20; 0, 0; 'ramp_up_limit': 100; 'ramp_up_limit': 40; Infeasible",
                "60, 20; 0, 0; 'cost': 0}; 'cost': 7}, {'lag': 5, 'cost': 30}; costs 730.00",
                "60, 20; 0, 0; 'cost': 0}; 'cost': 7}, {'lag': 6, 'cost': 30}; costs 707.00",
                "60, 20; 0, 0; 'cost': 200},; 'cost': 200}, {'mw': 60, 'cost': 999},; costs 700.00",
                "60, 20; 0, 0; 'must_run': 0; 'must_run': 1; costs 900.00",
                "60, 20; 0, 0; 'time_down_minimum': 1; 'time_down_minimum': 6; Infeasible",
            })
    void aDayFollowsTheLibrarysModel(String demand, String reserves, String before, String after, String verdict) {
        Workspace work = day(demand, reserves, before == null ? COAL : COAL.replace(before, after));
        Run run = work.ok("schedule /day.json --gap 0 --out /day");
        assertThat(run.out()).contains(verdict);
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void aFaultNamesItsField() {
        day("20", "0, 0", COAL)
                .run("schedule /day.json --out /day")
                .assertRefused(2, "day.json, line 1: demand", "the day has 2 steps");
        day("20, 20", "0, 0", COAL.replace("'ramp_up_limit': 100,", ""))
                .run("schedule /day.json --out /day")
                .assertRefused(2, "thermal_generators > coal > ramp_up_limit", "missing");
        assertThat(day("20, 20", "0, 0", COAL + ", 'fixed_cost': 9")
                        .ok("schedule /day.json --quiet --out /day")
                        .err())
                .contains("fixed_cost");
    }

    @Test
    void thePublishedDayIsInsideItsBracket() throws IOException {
        Path day = RealData.path("pglib-uc/rts_gmlc-2020-07-06.json");
        Run.ok("schedule", day, "--out", folder);
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        assertThat(summary.get("cost").asDouble()).isBetween(3_727_176.0, 3_729_195 * 1.001);
        assertThat(summary.get("bound").asDouble()).isLessThanOrEqualTo(3_729_195);
        assertThat(Run.ok("check", day, "--solution", folder)).contains("keeps every hard rule");
    }

    /** The wind can serve the second hour, and nothing of the first. */
    private Workspace day(String demand, String reserves, String unit) {
        return new Workspace(folder)
                .with(
                        "day.json",
                        ("{'demand': [" + demand + "], 'reserves': [" + reserves + "], 'time_periods': 2,"
                                        + " 'thermal_generators': {'coal': {" + unit + "}},"
                                        + " 'renewable_generators': {'wind': {'name': 'wind', 'power_output_minimum': [0, 0], 'power_output_maximum': [0, 50]}}}")
                                .replace('\'', '"'));
    }
}
