package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.gridsieve.Screener;
import org.gridsieve.UnitCommitment;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.CaseOptions;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.grid.Demands;
import org.gridsieve.io.CaseReader;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.testing.Backends;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PyPSA's data that only a whole day can take. With none, the coal unit serves 50, 80 and 50 MW at 20, for 3,600. The costs are sums by hand. */
class VaryingDataTest {
    @TempDir
    Path folder;

    private Workspace work;

    @BeforeEach
    void writeTwoBuses() {
        work = new Workspace(folder)
                .with(
                        "net/snapshots.csv",
                        ",snapshot|0,2031-05-13 06:00:00|1,2031-05-13 07:00:00|2,2031-05-13 08:00:00")
                .with("net/buses.csv", "name,v_nom|west,380|east,380")
                .with("net/lines.csv", "name,bus0,bus1,x,s_nom|tie,west,east,9,200")
                .with("net/generators.csv", "name,bus,p_nom,marginal_cost|coal,west,100,20|gas,east,100,70")
                .with("net/loads.csv", "name,bus|city,east")
                .with("net/loads-p_set.csv", ",city|0,50|1,80|2,50");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "generators-marginal_cost.csv; ,coal|0,20|1,90|2,10; ; ; 7,100.00",
                "generators-p_min_pu.csv; ,gas|0,0|1,0.1|2,0.3; ; ; 5,600.00",
                "lines-s_max_pu.csv; ,tie|0,inf|1,0.3|2,0; ; ; 7,100.00",
                "links-p_max_pu.csv; ,cable|0,0|1,1|2,0.5; links.csv; name,bus0,bus1,p_nom,marginal_cost|cable,west,east,10,-1; 3,585.00",
                // It gives its 30 MWh at once, at 4 each in place of 20.
                "stores.csv; name,bus,e_nom,e_initial,marginal_cost,marginal_cost_storage|tank,east,30,30,4,1; ; ; 3,120.00",
                "stores-e_min_pu.csv; ,tank|0,0|1,0|2,0.5; stores.csv; name,bus,e_nom|tank,east,30; 3,900.00",
                // Of 15 MW of inflow, it gives 5 and spills 10 in each hour.
                "storage_units.csv; name,bus,p_nom,max_hours,inflow,spill_cost|dam,east,5,0,15,3; ; ; 3,390.00",
            })
    void aDayModelsItAndSinglePeriodsRefuseIt(
            String file, String content, String other, String otherContent, String cost) {
        work.with("net/" + file, content);
        if (other != null) {
            work.with("net/" + other, otherContent);
        }
        assertThat(work.ok("schedule /net --gap 0 --out /day").out()).contains("Optimal: the schedule costs " + cost);
        work.ok("screen /net --day --out /screened");
        work.ok("verify /net --screening /screened");
        work.ok("export /net --screening /screened --out /reduced");
        assertThat(work.ok("schedule /reduced --gap 0 --out /day").out()).contains(cost);
        for (String command : List.of("solve /net --out /out", "screen /net --method bn --out /out")) {
            work.run(command).assertRefused(2, file.startsWith("store") ? "store" : file, "only in a whole day");
        }
    }

    @Test
    void aProgramThatTakesThePeriodsOneByOneIsRefusedToo() {
        work.with("net/lines-s_max_pu.csv", ",tie|0,1|1,0.3|2,1");
        Case read = new CaseReader().read(folder.resolve("net"), CaseOptions.defaults());
        Demands periods = Demands.of(read.periods().orElseThrow());
        assertThatThrownBy(
                        () -> new Screener(Backends.RUNNER).screen(read.grid(), periods, ScreeningOptions.defaults()))
                .hasMessageContaining("line rating");
        assertThatThrownBy(() ->
                        new UnitCommitment(Backends.RUNNER).solve(read.grid(), periods, CommitmentOptions.defaults()))
                .hasMessageContaining("line rating");
    }

    /** After the loss of one line, the other may carry 1.5 times its 100, 40 and 100 MW. */
    @Test
    void anEmergencyRatingFollowsTheSnapshotsRating() {
        work.with("net/lines.csv", "name,bus0,bus1,x,s_nom|tie,west,east,9,100|twin,west,east,9,100")
                .with("net/lines-s_max_pu.csv", ",tie|0,1|1,0.4|2,1");
        assertThat(work.ok("schedule /net --contingencies all --emergency-factor 1.5 --out /day")
                        .out())
                .contains("4,600.00");
    }

    @Test
    void aSetLevelIsKeptInWindowsTooAndItsLossIsTold() {
        work.with("net/storage_units.csv", "name,bus,p_nom,max_hours|cell,east,20,2")
                .with("net/storage_units-state_of_charge_set.csv", ",cell|0,|1,|2,15");
        assertThat(work.ok("schedule /net --out /day").out()).contains("3,900.00");
        assertThat(work.ok("schedule /net --window 1 --lookahead 1 --out /day").out())
                .contains("3,900.00");
        assertThat(work.ok("solve /net --out /solved").out()).contains("3,600.00");
        assertThat(work.with("load.csv", "east|50|50")
                        .ok("schedule /net --demand /load.csv --quiet --out /day")
                        .err())
                .contains("the levels that are set for them are not kept: 2031-05-13 08:00:00");
        work.with("net/storage_units-state_of_charge_set.csv", ",cell|0,|1,|2,45")
                .run("schedule /net --quiet --out /day")
                .assertRefused(2, "set to 45 MWh", "only 0 to 40");
    }

    @Test
    void theChartsShowTheSnapshotsTimes() {
        for (String command : List.of("schedule /net --out /out", "screen /net --day --out /out")) {
            work.ok(command);
            assertThat(folder.resolve("out/report.html"))
                    .content()
                    .contains(">07:00<", "time on 2031-05-13")
                    .doesNotContain("hour 1");
        }
    }
}
