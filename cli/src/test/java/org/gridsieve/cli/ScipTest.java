package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridsieve.internal.shared.json.JsonFiles;
import org.gridsieve.io.ScreeningFiles;
import org.gridsieve.screening.Method;
import org.gridsieve.testing.RealData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands give the reference answers on SCIP. */
class ScipTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "rts96, BN",
        "rts96, UB",
        "rts96, CC",
        "rts96, UB_CC",
        "rts96-secure, BN",
        "rts96-secure, UB",
        "rts96-secure, CC",
        "rts96-secure, UB_CC"
    })
    void screeningGivesTheReferenceVerdicts(String name, Method method) {
        List<Object> command = new ArrayList<>(List.of("screen", RealData.path(name), "--out", folder));
        command.addAll(List.of("--history", RealData.demand(name, "history.csv"), "--method", method));
        command.addAll(List.of("--breakpoints", "3000,5000", "--budget-range", "observed", "--solver", "scip"));
        if (name.endsWith("secure")) {
            command.addAll(List.of("--contingencies", "all"));
        }

        Run.ok(command.toArray());

        assertThat(ScreeningFiles.read(folder).solver()).isEqualTo("scip");
        assertThat(ScreeningFiles.read(folder).retained()).isEqualTo(RealData.retained(name, method));
    }

    @ParameterizedTest
    @CsvSource({
        "lmp_simple_test_3, auto",
        "lmp_simple_test_4, auto",
        "case14, auto",
        "case14, lazy",
        "case14-fixed-status, auto",
        "case14-profiled, auto",
        "case14-storage, lazy",
        "case14-sub-hourly, auto"
    })
    void aSmallDayReachesItsOptimum(String day, String strategy) {
        double optimum = RealData.table(RealData.path("days/costs.csv")).stream()
                .filter(row -> row.get("day").equals(day))
                .mapToDouble(row -> Double.parseDouble(row.get("cost")))
                .findFirst()
                .orElseThrow();
        Path file = RealData.path("days/" + day + ".json.gz");

        Run.ok("schedule", file, "--solver", "scip", "--strategy", strategy, "--gap", "1e-7", "--out", folder);

        assertThat(JsonFiles.read(folder.resolve("summary.json")).get("cost").number())
                .isCloseTo(optimum, within(0.01));
    }
}
