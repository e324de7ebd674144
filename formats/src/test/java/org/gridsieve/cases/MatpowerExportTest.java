package org.gridsieve.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatpowerExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-8, false", "windows-1252, false", "UTF-16LE, true"})
    void changesOnlyTheRatingsTheNameAndTheHeader(String encoding, boolean marked) throws IOException {
        Charset charset = Charset.forName(encoding);
        String mark = marked ? "\uFEFF" : "";
        String text = Samples.edit(Samples.MATPOWER, " 70 ", " 60 + 10\t", "];", "]; % tiny, 70 €", "\n", "\r\n");
        Path original = Files.writeString(folder.resolve("tiny.m"), mark + text, charset);
        Path out = folder.resolve("reduced.m");

        int changed =
                Formats.writeWithoutRatings(original, Set.of("1", "3"), List.of("by hull\nmpc.bus = [];", "{"), out);

        String expected =
                "% by hull\r\n% mpc.bus = [];\r\n% {\r\n" + Samples.edit(text, "60 + 10", "0", "= tiny", "= reduced");
        assertThat(changed).isEqualTo(1);
        assertThat(out).hasBinaryContent((mark + expected).getBytes(charset));
        assertThat(Formats.read(out).lines())
                .extracting(Line::capacity)
                .containsExactly(Samples.INF, 50.0, Samples.INF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"my-case.m", "2024.m", "end.m"})
    void keepsTheFunctionNameIfTheFileNameIsNone(String name) throws IOException {
        Formats.writeWithoutRatings(tiny(""), Set.of(), List.of(), folder.resolve(name));

        assertThat(folder.resolve(name)).hasContent(Samples.MATPOWER);
    }

    @Test
    void allowsStatementsThatKeepTheZero() throws IOException {
        Path out = folder.resolve("out.m");
        Formats.writeWithoutRatings(tiny("mpc.branch(:, 6) = mpc.branch(:, 6) * 2;"), Set.of("2"), List.of(), out);

        assertThat(Formats.read(out).lines())
                .extracting(Line::capacity)
                .containsExactly(140.0, Samples.INF, Samples.INF);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mpc.branch(:, 6) = 99;",
                "mpc.gen(1, 9) = mpc.branch(1, 6);",
                "mpc.branch(2, 6) = mpc.branch(1, 6);",
                "mpc.branch = mpc.branch * 1;"
            })
    void refusesStatementsThatUndoOrSpreadTheChange(String statement) throws IOException {
        Path original = tiny(statement);
        Path out = folder.resolve("out.m");

        assertThatThrownBy(() -> Formats.writeWithoutRatings(original, Set.of("1"), List.of(), out))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 22", "RATE_A");
        assertThat(out).doesNotExist();
    }

    @Test
    void refusesUnknownLines() throws IOException {
        Path original = tiny("");
        Path out = folder.resolve("out.m");

        assertThatThrownBy(() -> Formats.writeWithoutRatings(original, Set.of("4"), List.of(), out))
                .hasMessageContaining("row number \"4\"");
        assertThatThrownBy(() -> Formats.writeMatpower(Samples.GRID, Set.of("4"), List.of(), out))
                .hasMessageContaining("no line 4");
    }

    @Test
    void aWrittenGridWithNumberedBusesReadsBackEqual() throws IOException {
        Grid grid = Formats.read(
                tiny("mpc.bus(2, 5) = 3; mpc.branch(1, 10) = 90; mpc.branch(2, 4) = 0; mpc.gen(1, 9) = Inf;"));
        Path out = folder.resolve("out.m");

        Formats.writeMatpower(grid, Set.of(), List.of(), out);

        assertThat(Formats.read(out)).isEqualTo(grid);
    }

    @Test
    void numbersNamedBusesAndGivesEachIslandAReference() {
        Grid grid = Grid.of(
                List.of(
                        new Line("tie\n];", "A", "it's", 50, 9),
                        new Line("far", "C", "D", 25, 8),
                        new Line("open", "A", "C", 0, 7)),
                List.of(new Generator("gas", "it's", 3, 1, 2)));
        Path out = folder.resolve("out.m");

        Formats.writeMatpower(grid, Set.of("far"), List.of("Süd"), out);

        assertThat(Formats.read(out))
                .isEqualTo(Grid.of(
                        List.of(new Line("1", "1", "2", 50, 9), new Line("2", "3", "4", 25, Samples.INF)),
                        List.of(new Generator("1", "2", 3, 1, 2))));
        assertThat(out)
                .content(UTF_8)
                .startsWith("% Süd\nfunction mpc = out\n")
                .contains("'it''s';", "% gas", "\n\t1\t1\t", "\n\t2\t3\t", "\n\t3\t3\t", "\n\t4\t1\t");
    }

    private Path tiny(String ending) throws IOException {
        return Files.writeString(folder.resolve("tiny.m"), Samples.MATPOWER + ending);
    }
}
