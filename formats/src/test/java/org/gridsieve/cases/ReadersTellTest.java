package org.gridsieve.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridsieve.grid.Contingency;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.input.StepLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever could change an answer is used, refused or warned of. */
class ReadersTellTest {
    private static final CaseOptions FULL = CaseOptions.defaults().withModel(CaseOptions.Model.FULL);
    private static final Map<String, String> PLAIN = Map.of(
            "lines.csv", "id,from,to,x,capacity|7,hill,town,0.3,80|8,hill,town,0.3,80",
            "generators.csv", "id,bus,cost,pmin,pmax|dam,hill,4,0,120");
    private static final Map<String, String> PYPSA = Map.of(
            "network.csv", "name,pypsa_version|n,1.3.0",
            "snapshots.csv",
                    ",snapshot,objective,stores,generators|0,2031-05-13 00:00:00,1,1,1|1,2031-05-13 01:00:00,1,1,1",
            "buses.csv", "name,v_nom|hill,110|town,110",
            "lines.csv", "name,bus0,bus1,x,s_nom|l,hill,town,12,80",
            "generators.csv", "name,bus,p_nom,marginal_cost|dam,hill,120,4",
            "loads.csv", "name,bus|homes,town|pump,hill",
            "loads-p_set.csv", ",homes,pump|0,31,2|1,47,3");

    @TempDir
    Path folder;

    private void write(String name, String lines) throws IOException {
        Files.writeString(folder.resolve(name), lines.replace('|', '\n') + "\n");
    }

    private Case read(Map<String, String> files, String name, String content, CaseOptions options) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            write(file.getKey(), file.getValue());
        }
        write(name, content);
        return Formats.load(folder, options);
    }

    private static List<String> warnings(Case read) {
        return read.remarks().stream()
                .filter(Remark::isWarning)
                .map(Remark::toString)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "loads-p_set.csv # sep=,|,homes,pump|0,31,2|1,47,3",
                "loads-p_set.csv # Loads of May|| ,homes,pump|0,31,2|1,47,3",
                "loads-p_set.csv # pump;homes;snapshot|2;31,0;13.05.2031 00:00|3;47,0;13.05.2031 01:00",
                "loads-p_set.csv # homes,pump|31,2|47,3",
                "loads-p_set.csv # Unnamed: 0,snapshot,homes,pump|0,5/13/2031,31,2|1,5/13/2031 1:00,47,3",
                "generators.csv # marginal_cost,p_nom,bus,name|4,120,hill,dam",
                "generators.csv # Exported by name|,name,bus,p_nom,marginal_cost,p_nom_opt,operator,spare|0,dam,hill,120,4,120,us,",
                "buses.csv # sep=;|v_nom;name|110;hill|110;town",
                "snapshots.csv # Title|snapshot,objective|2031-05-13 00:00:00,1|2031-05-13 01:00:00,1",
                "lines-p0.csv # ,l|0,1|1,1",
                "transformers-phase_shift_opt.csv # ,t|0,1|1,1",
                "carriers.csv # name,color|water,blue"
            })
    void pypsaFilesAsPeopleSaveThemGiveTheCleanCase(String name, String content) throws IOException {
        Case clean = read(PYPSA, "buses.csv", PYPSA.get("buses.csv"), FULL);
        Demands periods = Demands.of(clean.periods().orElseThrow());
        assertThat(periods.stream().map(Period::total)).containsExactly(33.0, 50.0);

        Case saved = read(PYPSA, name, content, FULL);
        assertThat(saved.grid()).isEqualTo(clean.grid());
        assertThat(Demands.of(saved.periods().orElseThrow())).isEqualTo(periods);
        assertThat(warnings(saved)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "generators.csv # name,bus,p_nom,Marginal Cost|dam,hill,120,4 # is read as marginal_cost",
                "generators.csv # name,bus,p_nom,marginal_cost,p_min|dam,hill,120,4,9 # \"p_min\" is not used",
                "generators.csv # name,bus,p_nom,marginal_cost,in_repair|dam,hill,120,4,True # \"in_repair\" is not used",
                "generators.csv # name,bus,p_nom,marginal_cost|dam,hill,inf,4 # 0 times infinity",
                "generators.csv # name,bus,p_nom,marginal_cost,committable,min_down_time,down_time_before|dam,hill,120,4,True,4,2 # both above 0",
                "generators.csv # name,bus,p_nom,marginal_cost,committable,ramp_limit_up|dam,hill,120,4,True,0.2 # PyPSA then forbids",
                "buses.csv # name,carrier|hill,power|town,power # shares flows by r",
                "lines.csv # name,bus0,bus1,x,s_nom,active|l,hill,town,12,80,True|m,hill,town,12,80,False # not active",
                "links.csv # name,bus0,bus1,p_nom|k,hill,town,inf # 0 times infinity",
                "loads_p_set.csv # ,homes|0,1|1,1 # this file is not read"
            })
    void whatPypsaMayTakeOtherwiseDrawsAWarning(String name, String content, String phrase) throws IOException {
        Case read = read(PYPSA, name, content, FULL);
        assertThat(read.grid().generators().get(0).cost()).isEqualTo(4);
        assertThat(read.periods()).isPresent();
        assertThat(warnings(read)).singleElement().asString().contains(phrase);
    }

    @Test
    void aPhaseShiftIsToldOfOnlyForAPypsaThatIgnoresIt() throws IOException {
        String shifter = "name,bus0,bus1,x,s_nom,phase_shift|t,hill,town,0.1,90,3";
        assertThat(warnings(read(PYPSA, "transformers.csv", shifter, FULL))).isEmpty();
        assertThat(warnings(read(PYPSA, "network.csv", "name,pypsa_version|n,0.35.1", FULL)))
                .singleElement()
                .asString()
                .contains("before 1.3.0");
    }

    @Test
    void parallelCircuitsAreToldOfWhereLinesFail() throws IOException {
        String line = "name,bus0,bus1,type,length,num_parallel,s_nom|l,hill,town,70-AL1/11-ST1A 110.0,20,2,80";
        Case intact = read(PYPSA, "lines.csv", line, FULL);
        assertThat(intact.grid().lines().get(0).susceptance()).isCloseTo(110 * 110 / (0.45 * 20 / 2), within(1e-9));
        assertThat(warnings(intact)).isEmpty();
        assertThat(warnings(Formats.load(folder, FULL.withAllContingencies())))
                .singleElement()
                .asString()
                .contains("one circuit is not covered");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "generators.csv # id,bus,cost,pmin,pmax,fuel,Qmax,empty|dam,hill,4,0,120,water,9, # ",
                "generators.csv # id,bus,cost,pmin,pmax,heat rate|dam,hill,4,0,120,9 # \"heat rate\" is not used",
                "generators.csv # id,bus,cost,,pmin,pmax|dam,hill,4,1,0,120 # the column number 4 is not used",
                "lines.csv # id,from,to,x,capacity,summer limit|7,hill,town,0.3,80,60 # \"summer limit\" is not used",
                "march.csv # period,town|1,40 # ",
                "pumps.csv # id,bus,power|p,hill,40 # this file is not read"
            })
    void anUnknownColumnOrFileDrawsAWarning(String name, String content, String phrase) throws IOException {
        List<String> warnings = warnings(read(PLAIN, name, content, FULL));
        assertThat(warnings).hasSize(phrase == null ? 0 : 1).allMatch(warning -> warning.contains(phrase));
    }

    @ParameterizedTest
    @CsvSource({"Ramp Rate MW/Min, 90", "ramp (MW per minute), 90", "ramp_mw_per_h, 1.5", "ramp, 1.5"})
    void aRampIsReadInItsUnit(String heading, double perHour) throws IOException {
        Grid grid = read(PLAIN, "generators.csv", "id,bus,cost,pmin,pmax," + heading + "|dam,hill,4,0,120,1.5", FULL)
                .grid();
        assertThat(grid.equipment()
                        .detailOf(grid.generators().get(0))
                        .dynamics()
                        .rampUp())
                .isEqualTo(perHour);
    }

    @Test
    void aContingencyIsNotTakenForALineThatItIsNot() throws IOException {
        CaseOptions listed = FULL.withContingencies(folder.resolve("list.csv"));
        write("transformers.csv", "id,from,to,x,capacity|7,hill,town,0.1,50");
        Case read = read(
                Map.of(
                        "lines.csv",
                        "id,from,to,x (pu),capacity|7,hill,town,0.3,80",
                        "generators.csv",
                        PLAIN.get("generators.csv")),
                "list.csv",
                "kind,line|Transformer,7|line,7",
                listed);
        assertThat(read.contingencies().orElseThrow().list())
                .containsExactly(Contingency.of("transformer 7"), Contingency.of("7"));

        write("list.csv", "kind,line|line,7|Generator,7");
        assertThatThrownBy(() -> Formats.load(folder, listed))
                .hasMessageContaining("line 3")
                .hasMessageContaining("is not a line");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "2031-05-13T10:00:00Z|2031-05-13T10:30:00Z # 30 # ",
                "2031-10-26 02:45+02:00|2031-10-26 02:00+01:00 # 15 # ",
                "13.05.2031 23:45|14.05.2031 00:00 # 15 # ",
                "3/4/2031 23:50|3/5/2031 0:00|3/5/2031 0:10 # 10 # ",
                "3/4/31 11:30 AM|3/4/31 12:00 PM|3/4/31 12:30 PM # 30 # ",
                "13-May-2031 10:00|13-May-2031 10:05 # 5 # ",
                "Tue, 13 May 2031 10:00:00 GMT|Tue, 13 May 2031 12:00:00 GMT # 120 # ",
                "May 13, 2031 9:00 pm|May 13, 2031 9:20 pm # 20 # ",
                "2031/05/13 23:30|2031/05/13 24:00|2031/05/14 00:30 # 30 # ",
                "2031-05-13 1|2031-05-13 2 # 60 # ",
                "203105132345|203105140000 # 15 # ",
                "23:45|00:00|00:15 # 15 # ",
                "47981,5|47981,51042|47981,52083 # 15 # ",
                "10:00:00|10:00:30 # 0.5 # ",
                "1|2|3 # 60 # ",
                "t9|t10 # 60 # ",
                "night|day # 60 # ",
                "1/1/2031|2/1/2031 # 1440 # day or the month",
                "10:00|10:15|10:30|11:30 # 15 # do not rise evenly",
                "0|15|30 # 60 # cannot be read",
                "13. Okt 2031 10:00|13. Okt 2031 10:15 # 60 # cannot be read"
            })
    void timesAreReadOrDoubted(String labels, double minutes, String doubt) {
        StepLength step = StepLength.of(List.of(labels.split("\\|")));
        assertThat(step.minutes()).isEqualTo(minutes);
        assertThat(step.doubt()).matches(doubt == null ? "" : ".*" + doubt + ".*");
    }

    @Test
    void aCurveThatIsNotConvexIsRefusedWhereItsSlopeFalls() throws IOException {
        write(
                "c.m",
                "function mpc = c|mpc.baseMVA = 100;|mpc.bus = [1 3 5 0 0];|mpc.gen = [1 0 0 0 0 1 100 1 90 0];|mpc.branch = [];|mpc.gencost = [1 0 0 4 0 0 20 100 50 400 90 760];");
        assertThatThrownBy(() -> Formats.load(folder.resolve("c.m"), FULL)).hasMessageContaining("at 50 MW");
    }
}
