package org.gridsieve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Schedule;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.io.DemandFiles;
import org.gridsieve.screening.Method;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.testing.Backends;
import org.gridsieve.testing.RealData;
import org.junit.jupiter.api.Test;

/** The full model against MATPOWER's own DC OPF, and against the answers for PyPSA's German grid. */
class FullModelReferenceTest {
    @Test
    void costsAndPricesAreThoseOfMatpower() {
        assertThat(RealData.table(RealData.path("dcopf/costs.csv")))
                .isNotEmpty()
                .allSatisfy(row -> {
                    Grid grid = CaseFiles.readFull(RealData.path(row.get("case")), note -> {})
                            .withAllOn();
                    Schedule schedule = solve(grid, grid.ownDemand()).get(0).schedule();
                    assertThat(schedule.cost()).isCloseTo(Double.parseDouble(row.get("cost")), within(0.02));
                    assertThat(Collections.min(schedule.prices()))
                            .isCloseTo(Double.parseDouble(row.get("lowest_price")), within(2e-3));
                    assertThat(Collections.max(schedule.prices()))
                            .isCloseTo(Double.parseDouble(row.get("highest_price")), within(2e-3));
                });
    }

    @Test
    void theGermanGridHasItsHourlyCostsAndItsRetainedLimits() {
        Path folder = RealData.path("scigrid-de");
        Grid grid = CaseFiles.read(folder);
        Demands hours = Demands.of(DemandFiles.snapshots(folder));

        List<Map<String, String>> costs = RealData.table(RealData.path("scigrid-de-answers/costs.csv"));
        assertThat(solve(grid, hours))
                .zipSatisfy(costs, (result, row) -> assertThat(result.cost().orElseThrow())
                        .isCloseTo(Double.parseDouble(row.get("cost")), within(0.01)));
        Screening screening = new Screener(Backends.RUNNER)
                .screen(grid, hours, ScreeningOptions.defaults().withMethod(Method.CC));
        assertThat(screening.retained()).hasSize(255).isEqualTo(RealData.retained("scigrid-de-answers", Method.CC));
        assertThat(Verifier.problems(grid, hours, screening)).isEmpty();
    }

    private static List<PeriodResult> solve(Grid grid, Demands periods) {
        List<PeriodResult> results = new ArrayList<>();
        new UnitCommitment(Backends.RUNNER).solve(grid, periods, CommitmentOptions.defaults(), results::add);
        return results;
    }
}
