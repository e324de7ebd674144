package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The full model from the command line, on two buses. The costs are sums by hand. */
class FullModelTest {
    @TempDir
    Path folder;

    private Workspace work;

    /** The west gives at 2 over a line of 60 MW, and the east at 7. */
    @BeforeEach
    void writeTwoBuses() {
        work = new Workspace(folder)
                .with("grid/lines.csv", "id,from,to,x,capacity|tie,west,east,0.2,60")
                .with("grid/generators.csv", "id,bus,cost,pmin,pmax|w,west,2,0,300|e,east,7,0,300")
                .with("load.csv", "period,east|night,20|day,100")
                .with("pypsa/network.csv", "name,pypsa_version|two,0.35.0")
                .with(
                        "pypsa/snapshots.csv",
                        ",snapshot,objective,stores,generators|0,2030-01-01 00:00:00,2,2,2|1,2030-01-01 02:00:00,2,2,2")
                .with("pypsa/buses.csv", "name,v_nom|west,220|east,220|isle,110")
                .with("pypsa/lines.csv", "name,bus0,bus1,x,s_nom|tie,west,east,5,60")
                .with("pypsa/transformers.csv", "name,bus0,bus1,x,s_nom|tie,east,isle,0.1,900")
                .with("pypsa/generators.csv", "name,bus,p_nom,marginal_cost|wind,west,100,0|e,east,300,7")
                .with("pypsa/generators-p_max_pu.csv", ",wind|0,0.9|1,0.3")
                .with("pypsa/loads.csv", "name,bus|town,isle")
                .with("pypsa/loads-p_set.csv", ",town|0,20|1,100")
                .with("pypsa/storage_units.csv", "name,bus,p_nom,max_hours,efficiency_store|battery,east,25,4,0.8");
    }

    private List<Double> numbers(String file, String column) {
        return work.column(file, column).stream().map(Double::valueOf).toList();
    }

    @Test
    void theLinearModelSaysWhatItLeavesOutAndTheFullOnePricesIt() {
        work.with(
                "grid/generators.csv",
                "id,bus,cost,pmin,pmax,quadratic_cost,no_load_cost|w,west,2,0,300,0.05,0|e,east,7,0,300,0,30");

        // 80 + 7 × 40 + 2 × 40 in the linear model; 20 + 180 + 30 more at the file's prices.
        assertThat(work.ok("solve /grid --demand /load.csv --out /out").err())
                .contains("440.00", "670.00", "--model full");
        assertThat(numbers("out/prices.csv", "east")).containsExactly(2.0, 7.0);

        work.ok("solve /grid --demand /load.csv --model full --gap 1e-8 --out /out");
        assertThat(numbers("out/periods.csv", "cost").get(1)).isCloseTo(100 + 125 + 350 + 30, within(1e-3));
        assertThat(numbers("out/prices.csv", "west").get(1)).isCloseTo(7, within(0.01));
    }

    @Test
    void aUsersOwnPricesAreKept() {
        work.with("out/prices.csv", "fuel,price|gas,30");
        assertThat(work.ok("solve /grid --demand /load.csv --out /out").err()).contains("kept as prices.csv.bak");
        assertThat(work.column("out/prices.csv.bak", "fuel")).containsExactly("gas");
    }

    @Test
    void laterCommandsTakeTheModelOfTheScreening() {
        work.with("grid/links.csv", "id,from,to,capacity,efficiency|dc,west,east,20,0.9");
        work.ok("screen /grid --history /load.csv --model full --margin 0.1 --out /s");

        assertThat(work.ok("verify /grid --history /load.csv --screening /s").out())
                .contains("Verified", "10%");
        assertThat(work.ok("solve /grid --demand /load.csv --screening /s --out /out")
                        .err())
                .contains("made with --model full");
        assertThat(numbers("out/periods.csv", "cost")).containsExactly(40.0, 2.0 * 80 + 7 * 22);
        assertThat(numbers("out/flows.csv", "link dc")).containsExactly(0.0, 20.0);
        work.ok("evaluate /grid --demand /load.csv --screening /s --out /e");
        for (int again = 0; again < 2; again++) {
            work.ok("export /grid --screening /s --demand /load.csv --out /x.lp");
            work.ok("export /grid --screening /s --demand /load.csv --out /x.mps");
        }
        assertThat(work.run("verify /grid --history /load.csv --screening /s --model linear")
                        .code())
                .isEqualTo(1);
    }

    @Test
    void availabilityCapsAUnitAndIsMatchedByLabel() {
        work.with("wind.csv", "period,w|dusk,1|night,15|day,45")
                .ok("solve /grid --demand /load.csv --availability /wind.csv --out /out");
        assertThat(numbers("out/periods.csv", "cost")).containsExactly(30.0 + 35, 90.0 + 385);

        work.with("wind.csv", "period,w|night,15")
                .run("solve /grid --demand /load.csv --availability /wind.csv --out /out")
                .assertRefused(2, "wind.csv", "\"day\"");
        assertThat(work.with("wind.csv", "period,w|night,0.5|day,1")
                        .ok("solve /grid --demand /load.csv --availability /wind.csv --out /out")
                        .err())
                .contains("in MW");
    }

    @Test
    void aFolderOfPypsaIsSolvedScheduledAndGivenBack() {
        assertThat(work.ok("solve /pypsa --out /out").err()).contains("storage is idle");
        assertThat(numbers("out/periods.csv", "cost")).containsExactly(0.0, 490.0);

        // The battery takes 25 MW of wind for two hours, and gives 20 MW back.
        assertThat(work.ok("schedule /pypsa --out /day").out()).contains("Optimal", "700.00");
        assertThat(numbers("day/dispatch.csv", "battery")).containsExactly(-25.0, 20.0);
        assertThat(work.ok("check /pypsa --solution /day").out()).contains("every hard rule", "700.00");

        work.ok("screen /pypsa --method cc --out /s");
        assertThat(work.ok("export /pypsa --screening /s --out /lifted").out()).contains("1 line made unlimited");
        assertThat(work.column("lifted/transformers.csv", "s_max_pu")).containsExactly("inf");
        assertThat(work.ok("schedule /lifted --out /day").out()).contains("700.00");
        assertThat(work.run("export /pypsa --screening /s --out /pypsa").err()).contains("one of the inputs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "stores.csv; name,bus,e_nom,sign|tank,east,5,-1; a store with a sign",
                "links.csv; name,bus0,bus1,bus2,p_nom|chp,west,east,isle,5; ports",
                "lines.csv; name,bus0,bus1,x,s_nom_extendable|tie,west,east,5,True; no investment",
                "generators.csv; name,bus,p_nom,marginal_cost_quadratic|wind,west,100,-1; not convex"
            })
    void whatPypsaHasAndTheModelLacksIsRefusedByName(String file, String content, String phrase) {
        work.with("pypsa/" + file, content).run("solve /pypsa --out /out").assertRefused(2, file + ", line 2", phrase);
    }

    @Test
    void aRollingWindowCarriesMinimumTimesOn() {
        work.with(
                        "grid/generators.csv",
                        "id,bus,cost,pmin,pmax,min_up,startup_cost,initial_status|w,west,2,0,300,,,|e,east,7,10,300,3,50,-5")
                .with("load.csv", "period,east|a,20|b,100|c,20|d,20|e,20");

        // The east starts in b, and gives its 10 MW in c and d.
        assertThat(work.ok("schedule /grid --demand /load.csv --window 1 --lookahead 1 --out /day")
                        .out())
                .contains("Feasible", "710.00");
        assertThat(work.column("day/commitment.csv", "e")).containsExactly("0", "1", "1", "1", "0");
        assertThat(work.column("day/prices.csv", "period")).containsExactly("a", "b", "c", "d", "e");
        assertThat(work.ok("check /grid --demand /load.csv --solution /day").out())
                .contains("every hard rule", "710.00");
        assertThat(folder.resolve("day")).isDirectoryNotContaining("glob:**/.gridsieve-{resume-*,*.spool,*.part}");
    }

    @Test
    void aWindowWithNoScheduleKeepsWhatCameBefore() {
        work.with("load.csv", "period,east|a,20|b,30|c,900");
        Run run = work.ok("schedule /grid --demand /load.csv --window 2 --out /day");

        assertThat(run.out()).contains("Unknown", "from period c to c");
        assertThat(run.err()).contains("only the first 2 periods");
        assertThat(numbers("day/dispatch.csv", "w")).containsExactly(20.0, 30.0);
    }

    @Test
    void timestampsGiveTheStepAndAScreeningThatDoesNotCoverIsToldOf() {
        work.with("low.csv", "period,east|1,20").ok("screen /grid --history /low.csv --method bn --out /s");
        work.with("load.csv", "time,east|2030-03-01 00:00,20|2030-03-01 00:15,100");

        for (String strategy : List.of("auto", "reduced")) {
            Run run =
                    work.ok("schedule /grid --demand /load.csv --screening /s --strategy " + strategy + " --out /day");
            assertThat(run.out()).contains("110.00", "1 limit that the screening removed");
            assertThat(run.err()).contains("15 minutes");
        }
    }
}
