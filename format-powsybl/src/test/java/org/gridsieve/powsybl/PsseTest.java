package org.gridsieve.powsybl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.powsybl.ieeecdf.converter.IeeeCdfNetworkFactory;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridsieve.GridsieveModule;
import org.gridsieve.Screener;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.CaseOptions;
import org.gridsieve.cases.Remark;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Contingency;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Link;
import org.gridsieve.results.ResultFolder;
import org.gridsieve.run.Progress;
import org.gridsieve.screening.Method;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.testing.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PsseTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final CaseOptions PLAIN = CaseOptions.defaults();

    @TempDir
    Path folder;

    @Test
    void busesGoByTheirNumbersAndWhatIsOutStaysOut() throws IOException {
        Case read = read(Samples.RAW, PLAIN);
        assertThat(read.grid().buses())
                .extracting(Bus::id, Bus::demand)
                .containsExactlyInAnyOrder(
                        tuple("1", 0.0),
                        tuple("2", 0.0),
                        tuple("3", 120.0),
                        tuple("4", 60.0),
                        tuple("5", 30.0),
                        tuple("T-3-4-5-1 star", 0.0));
        assertThat(read.grid().generators())
                .containsExactly(
                        new Generator("B1-G1", "1", 0, 0, 300),
                        new Generator("B2-G1", "2", 0, 20, 200),
                        new Generator("B2-G2", "2", 0, 0, 0));
        assertThat(read.zones()).containsEntry("3", "2");
        assertThat(read.remarks().toString())
                .contains(
                        "isolated buses (6)",
                        "branches out of service (L-1-3-2)",
                        "generators out of service (B2-G2 of 10 to 80 MW)");
    }

    @Test
    void theEmergencyRatingIsTheThirdOrElseTheSecondUnlessOneIsChosen() throws IOException {
        Case read = read(Samples.RAW, PLAIN);
        assertThat(read.grid().lines())
                .extracting(Line::id, Line::capacity, Line::emergency)
                .containsExactlyInAnyOrder(
                        tuple("L-1-2-1", 100.0, 130.0),
                        tuple("L-1-3-1", 150.0, 170.0),
                        tuple("L-2-3-1", NONE, NONE),
                        tuple("T-2-4-1", 90.0, 90.0),
                        tuple("T-1-5-1", 70.0, 70.0),
                        tuple("T-3-4-5-1 winding 1", 200.0, 240.0),
                        tuple("T-3-4-5-1 winding 2", 120.0, 130.0),
                        tuple("T-3-4-5-1 winding 3", 60.0, 60.0));
        assertThat(read.remarks().toString())
                .contains("RATEC on 2 lines, else RATEB on 2 lines, else RATEA on 3 lines");
        assertThat(read(Samples.RAW, PLAIN.withEmergencyRating("rateb"))
                        .grid()
                        .lines()
                        .get(0)
                        .emergency())
                .isEqualTo(110);
        assertThatThrownBy(() -> read(Samples.RAW, PLAIN.withEmergencyRating("600")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("one of RATEA, RATEB, RATEC");
    }

    @Test
    void allContingenciesHoldTheLossOfAWholeTransformer() throws IOException {
        assertThat(read(Samples.RAW, PLAIN.withAllContingencies())
                        .contingencies()
                        .orElseThrow()
                        .list())
                .hasSize(9)
                .contains(new Contingency("T-3-4-5-1", List.of("T-3-4-5-1 winding 2", "T-3-4-5-1 winding 3")));
    }

    @Test
    void aListMayNameAWholeTransformer() throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), "line\nT-3-4-5-1\n");
        assertThat(read(Samples.RAW, PLAIN.withContingencies(list))
                        .contingencies()
                        .orElseThrow()
                        .list())
                .containsExactly(new Contingency("T-3-4-5-1", List.of("T-3-4-5-1 winding 2", "T-3-4-5-1 winding 3")));
    }

    @Test
    void aDcLineIsHeldInTheLinearModelAndFreeInTheFull() throws IOException {
        Case linear = read(Samples.RAW, PLAIN);
        assertThat(linear.grid().buses().get(linear.grid().busIndex("1")).fixedLoad())
                .isEqualTo(40);
        // 40 MW at 500 kV lose 5 × 0.08² MW in 5 ohms.
        assertThat(linear.grid().buses().get(linear.grid().busIndex("3")).fixedLoad())
                .isCloseTo(-39.968, within(1e-9));
        assertThat(linear.remarks())
                .anyMatch(remark -> remark.isWarning() && remark.text().contains("held at their set points"));
        Grid full = read(Samples.RAW, PLAIN.withModel(CaseOptions.Model.FULL)).grid();
        assertThat(full.equipment().links())
                .extracting(Link::from, Link::to, Link::least, Link::most)
                .containsExactly(tuple("1", "3", 0.0, 48.0), tuple("3", "1", 0.0, 48.0));
        assertThat(full.buses()).allMatch(bus -> bus.fixedLoad() == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"raw", "rawx"})
    void systemSwitchingDevicesConnectTheirBuses(String extension) throws IOException {
        Path file = Samples.export(
                IeeeCdfNetworkFactory.create14(),
                "PSS/E",
                folder.resolve("grid." + extension),
                "psse.export.update",
                "false",
                "psse.export.raw-format",
                Boolean.toString(extension.equals("raw")));
        String text = Files.readString(file);
        Files.writeString(
                file,
                extension.equals("raw")
                        ? text.replaceFirst(
                                "(?m)^0 / END OF SYSTEM SWITCHING",
                                "1,14,'@1',0.001,50,60,70,0,0,0,0,0,0,0,0,0,1,1,1,2,'a'\n2,14,'@1',0.001,50,60,70,0,0,0,0,0,0,0,0,0,0,1,1,2,'b'\n$0")
                        : text.replaceFirst(
                                "\"bus\" ?:",
                                "\"sysswd\": {\"fields\": [\"ibus\",\"jbus\",\"ckt\",\"xpu\",\"rate1\",\"rate3\",\"stat\"], \"data\": [[1,14,\"@1\",0.001,50,70,1], [2,14,\"@1\",0.001,50,70,0]]}, $0"));
        Grid grid = Samples.read(file, PLAIN).grid();
        assertThat(grid.lines()).hasSize(21);
        Line device = grid.lines().get(grid.lineIndex("S-1-14-@1"));
        assertThat(device.susceptance()).isCloseTo(100 / 0.001, within(1e-6));
        assertThat(List.of(device.capacity(), device.emergency())).containsExactly(50.0, 70.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
    void aFileAsWindowsSavesItGivesTheSameGrid(String encoding) throws IOException {
        String text = (encoding.startsWith("UTF") ? "\uFEFF" : "") + Samples.RAW.replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("VALLEY.RAW"), text, Charset.forName(encoding));
        assertThat(Samples.read(Samples.zip(folder.resolve("valley.zip"), List.of(file)), PLAIN)
                        .grid())
                .isEqualTo(Samples.read(file, PLAIN).grid())
                .isEqualTo(read(Samples.RAW, PLAIN).grid());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "100.0, 33|100.0, 34|line 1: PSS/E version 34 cannot be read; save the case as version 33 or 35",
                "(?s)2,3,'1 ',0.001.*|\"\"|seems cut short",
                "0.001,0.08|0.001,eight|line 24: the record that starts here",
                "0.98,0.0|much,0.0|line 26: the record that starts here",
                "2,3,'1 '|2,33,'1 '|names bus 33, which the bus data do not list",
                "6,'Insel'|5,'Insel'|defined multiple times",
                "(?s).+|hello|valley.raw",
            })
    void damageIsRefusedWithItsCause(String pattern, String replacement, String cause) {
        assertThatThrownBy(() -> read(Samples.RAW.replaceFirst(pattern, replacement), PLAIN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anImpedanceCorrectionIsTold() throws IOException {
        assertThat(read(Samples.RAW.replaceFirst("0.9,33,0,", "0.9,33,1,"), PLAIN)
                        .remarks())
                .anyMatch(
                        remark -> remark.isWarning() && remark.text().matches("the impedance corrections.*T-2-4-1.*"));
    }

    @Test
    void aMachineMayBeNamedByItsBusAndItsOwnId() throws IOException {
        Path units = Files.writeString(folder.resolve("units.csv"), "bus,id,cost\n1,1,10\n2,1,30\n");
        Case read = read(Samples.RAW, PLAIN.withUnits(units));
        assertThat(read.grid().generators()).extracting(Generator::cost).containsExactly(10.0, 30.0, 0.0);
        assertThat(read.remarks()).noneMatch(remark -> remark.kind() == Remark.Kind.NO_COSTS);
    }

    @Test
    void theRtsRetainsWhatItsCsvFoldersDo() {
        Path raw = RealData.path("psse/rts96.raw");
        assertThat(retained(raw, PLAIN.withHistory(RealData.path("rts96/history.csv"))))
                .isEqualTo(74);
        assertThat(retained(
                        raw,
                        PLAIN.withHistory(RealData.path("rts96-secure/history.csv"))
                                .withAllContingencies()))
                .isEqualTo(318);
    }

    private int retained(Path raw, CaseOptions options) {
        try (ResultFolder results = ResultFolder.overwriting(folder)) {
            return Guice.createInjector(new GridsieveModule())
                    .getInstance(Screener.class)
                    .screen(
                            Samples.read(raw, options),
                            ScreeningOptions.defaults().withMethod(Method.BN),
                            results,
                            Progress.SILENT)
                    .retained()
                    .size();
        }
    }

    private Case read(String text, CaseOptions options) throws IOException {
        return Samples.read(Files.writeString(folder.resolve("valley.raw"), text), options);
    }
}
