package org.gridsieve.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatpowerReadTest {
    private static final Grid PLAIN = new Grid(
            List.of(new Bus("30", 0), new Bus("10", 40), new Bus("20", 60)),
            List.of(
                    new Line("1", "30", "10", 200, 70),
                    new Line("2", "10", "20", 400, 50),
                    new Line("3", "20", "30", 800, Samples.INF)),
            List.of(new Generator("1", "30", 11, 10, 200), new Generator("2", "20", 22, 5, 80)));

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    static Stream<Arguments> spellings() {
        return Stream.of(
                arguments("\n", "\r\n"),
                arguments("\n", "\r"),
                arguments("function", "\uFEFF% Übertragung\nfunction"),
                arguments("function mpc = tiny\n", ""),
                arguments("mpc = tiny", "[mpc] = tiny()"),
                arguments("mpc", "net"),
                arguments("0.9;", "0.9"),
                arguments("0.9;", "0.9; % it's [odd]; 1 2"),
                arguments("0 0.5 0 70", "0, .5, 0,7e1,"),
                arguments("0 0.5 0 70", "-1 1/2 +3 ... goes on\n 80 - 10"),
                arguments("0 0.5 0 70", "0 sqrt(0.25) 0 (3+4)*10"),
                arguments("0 0.5 0 70", "0 2^-1 0 74+-2^2"),
                arguments("0 0.5 0 70", "0 1./2 Inf 7D1"),
                arguments("0.125 0 0", "0.125 0 1e10"),
                arguments("baseMVA = 100", "baseMVA = 300/3"),
                arguments("  10 1 40", "% 11 1 5\n%{\n 12 1 5\n %{\n %}\n 13\n%}\n  10 1 40"),
                arguments(
                        "mpc.gen =",
                        "mpc.bus_name = {\n 'a;%]' 'it''s';\n {\"b}\", [1 2]'}\n};\nmpc.x.y(2).z = f(3);\nmpc.gen ="),
                arguments("22 0 0 0;\n", "22 0 0 0;\n2 0 0 2 98 0 0 0;\n2 0 0 2 99 0 0 0;\n"),
                arguments("2 0 0 2 22 0 0 0", "2 0 0 3 0 22 0 9"),
                arguments("22 0 0 0;\n];", "22 0 0 0];\ndisp('done')\nend"),
                arguments("22 0 0 0;\n];", "22 0 0 0];\nreturn;\nmpc.bus = [];"),
                arguments("22 0 0 0;\n];", "22 0 0 0];\nold = mpc.bus;\nold(:, 3) = 0;"),
                arguments(
                        "mpc.gencost =",
                        "on = 0;\nif on\n k = find(mpc.gen(end, :) == 1);\n for i = k, x = i'; end\n mpc.gen(k, 9) = 0;\nend\nmpc.gencost ="),
                arguments(
                        "mpc.baseMVA = 100;",
                        "if 0, mpc.baseMVA = 1;\nelseif ~false\n mpc.baseMVA = 100;\nelse\n mpc.baseMVA = 2;\nend"),
                arguments("mpc.baseMVA = 100;", "if (0)\n mpc.baseMVA = 1;\nelse\n mpc.baseMVA = 100;\nend"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void eachSpellingGivesTheSameGrid(String before, String after) throws IOException {
        assertThat(read(before, after)).isEqualTo(PLAIN);
        assertThat(notes)
                .allMatch(note -> note.contains("left out: other fields"))
                .hasSize(after.contains("bus_name") ? 1 : 0);
    }

    @Test
    void readsVersionOne() throws IOException {
        assertThat(read(
                        "mpc.version = '2';",
                        "areas = [1 30];",
                        "mpc.",
                        "",
                        "mpc =",
                        "[baseMVA, bus, gen, branch, areas, gencost] ="))
                .isEqualTo(PLAIN);
    }

    @Test
    void followsTheDcModel() throws IOException {
        Grid grid = read(
                "0.5 0 70 0 0 0 0",
                "0.5 0 70 0 0 2 -90",
                "0.25 0 50 0 0 0 0",
                "-0.25 0 50 0 0 0 180",
                "0.125",
                "0",
                "40 0 0",
                "-40 0 3",
                "200 10",
                "Inf -Inf",
                "80 5",
                "-2 -9");

        assertThat(grid.lines())
                .containsExactly(
                        new Line("1", "30", "10", 100, 70, -Math.PI / 2),
                        new Line("2", "10", "20", -400, 50, Math.PI),
                        new Line("3", "20", "30", Samples.INF, Samples.INF));
        assertThat(grid.buses()).contains(new Bus("10", -40, 3));
        assertThat(grid.generators())
                .containsExactly(
                        new Generator("1", "30", 11, -Samples.INF, Samples.INF), new Generator("2", "20", 22, -9, -2));
    }

    @Test
    void idsAndCostsStayWithTheirRowsWhenOthersAreLeftOut() throws IOException {
        Grid grid = read("100 1 200", "100 0 200", "70 0 0 0 0 1", "70 0 0 0 0 0", "10 20 0", "20 20 0");

        assertThat(grid.generators()).containsExactly(PLAIN.generators().get(1));
        assertThat(grid.lines()).containsExactly(PLAIN.lines().get(2));
        assertThat(grid.buses()).as("bus 10 stays, as an island").isEqualTo(PLAIN.buses());
        assertThat(notes)
                .singleElement()
                .asString()
                .contains("branches out of service (1)", "to itself (2)", "generators out of service (1)");
    }

    @Test
    void anIsolatedBusTakesItsEquipmentWithIt() throws IOException {
        Grid grid = read("20 2 60", "20 4 60");
        Path outages = Files.writeString(folder.resolve("outages.csv"), "line\n2\n");
        Path demand = Files.writeString(folder.resolve("demand.csv"), "10,20\n1,1\n");

        assertThat(grid)
                .isEqualTo(new Grid(
                        PLAIN.buses().subList(0, 2),
                        PLAIN.lines().subList(0, 1),
                        PLAIN.generators().subList(0, 1)));
        assertThatThrownBy(() -> Formats.readOutages(outages, grid)).hasMessageContaining("left out");
        assertThatThrownBy(() -> Formats.readDemand(demand, grid)).hasMessageContaining("type 4");
    }

    @Test
    void costsAreMadeLinearWithOneNote() throws IOException {
        Grid grid = read(
                "2 0 0 2 11 0 0 0",
                "2 5 0 3 0.1 12 7 0 0 0",
                "2 0 0 2 22 0 0 0",
                "1 0 0 3 10 100 20 150 50 900",
                "0 0 1;",
                "0 0 1 -30 30;",
                "mpc.gen =",
                "mpc.dcline = [10 20 1];\nmpc.gen =");

        assertThat(grid.generators()).extracting(Generator::cost).containsExactly(12.0, 20.0);
        assertThat(notes)
                .hasSize(2)
                .first()
                .asString()
                .contains("quadratic", "constant", "start-up", "piecewise", "angle limits", "DC lines");
    }

    @Test
    void withoutCostRowsUnitsAreFree() throws IOException {
        assertThat(read("mpc.gencost", "unused").generators())
                .extracting(Generator::cost)
                .containsOnly(0.0);
        assertThat(notes).singleElement().asString().contains("no gencost");
    }

    @Test
    void carriesOutUnitConversions() throws IOException {
        Grid grid = read("mpc.gencost =", """
                [~, ~, ~, ~, NUMBER, TYPE, P, Q, ...
                    G, B, AREA, VM, VA, KV] = idx_bus;
                [F, T, R, X] = idx_brch;
                volts = mpc.bus(1, KV) * 1e3;
                va = mpc.baseMVA * 1e6;
                mpc.branch(:, [R X]) = mpc.branch(:, [R X]) / (volts^2 / va);
                mpc.bus(:, [P, Q]) = mpc.bus(:, P:Q) / 1e3;
                factor = 0.5;
                mpc.bus(:, Q) = mpc.bus(:, P) * sin(acos(factor));
                mpc.bus(:, P) = mpc.bus(:, P) * factor;
                define_constants;
                mpc.gen(2, PMAX) = 90;
                mpc.gencost =""");

        assertThat(grid.buses()).extracting(Bus::demand).containsExactly(0.0, 0.02, 0.03);
        assertThat(grid.lines()).extracting(Line::susceptance).containsExactly(800.0, 1600.0, 3200.0);
        assertThat(grid.generators()).extracting(Generator::pmax).containsExactly(200.0, 90.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mpc = scale_load(2, mpc);",
                "mpc = 1;",
                "adjust_case",
                "eval('mpc.bus(1, 3) = 5');",
                "mpc.bus(end, 3) = 1;",
                "mpc.bus(4, 3) = 1;",
                "mpc.bus(3) = 1;",
                "mpc.branch(2, :) = [];",
                "mpc.bus.x = 1;",
                "mpc(1).baseMVA = 2;",
                "mpc.('baseMVA') = 2;",
                "mpc.gen = mpc.gen';",
                "mpc.bus = [mpc.bus; mpc.bus];",
                "mpc.bus = mpc.bus * mpc.bus;",
                "mpc.baseMVA += 1;",
                "mpc.bus(:, PD) = 0;",
                "for i = 1:2, mpc.bus(i, 3) = 0; end",
                "if unknown, end",
                "if 1, mpc = ext2int(mpc); end",
                "if 0",
                "if 1",
                "%{",
                "mpc.names = {'a'",
                "[mpc, b] = idx_bus;",
                "end, mpc.baseMVA = 1;"
            })
    void refusesOtherCodeByItsLine(String statement) {
        assertThatThrownBy(() -> read("22 0 0 0;\n];\n", "22 0 0 0;\n];\n" + statement + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("tiny.m, line 22: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 1 40          | 30 1 40          | line 6: bus row 2: the bus number 30 is used twice
            10 1 40          | 10.5 1 40        | line 6: bus row 2: a bus number must be a whole number
            10 1 40          | 10 1 NaN         | line 6: bus row 2: column 3 holds no number
            10 1 40          | 10 1             | line 6: the row has 12 cells
            10 1 40          | 10 1.0.4         | line 6: cannot understand
            10 20 0          | 10 21 0          | line 15: branch row 2: there is no bus 21
            0.25 0 50        | 0.25 0 -50       | line 15: branch row 2: RATE_A is negative
            80 5             | 80 81            | line 11: gen row 2: pmin 81.0 is above pmax
            2 22 0 0 0       | 5 22 0 0 0       | line 20: gencost row 2: NCOST
            2 0 0 2 22 0 0 0 | 1 0 0 2 5 1 5 2  | line 20: gencost row 2: the first and last points
            2 0 0 2 22 0 0 0 | % none           | line 18: gencost has 1 rows for 2 generators
            baseMVA = 100    | baseMVA = 0      | line 3: baseMVA
            mpc.branch       | mpc.lines        | gives no numbers for mpc.branch
            """)
    void refusesBadData(String before, String after, String message) {
        assertThatThrownBy(() -> read(before, after))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesEndlessNestingAndTooManyBuses() {
        assertThatThrownBy(() -> read("= 100", "= " + "([".repeat(50_000))).hasMessageContaining("nested");
        assertThatThrownBy(() -> read("mpc.gen =", "mpc.bus = [" + "1 1 0 0 0;".repeat(1_000_001) + "];\nmpc.gen ="))
                .hasMessageContaining("1,000,000 buses");
    }

    private Grid read(String... edits) throws IOException {
        return Formats.read(
                Files.writeString(folder.resolve("tiny.m"), Samples.edit(Samples.MATPOWER, edits)), notes::add);
    }
}
