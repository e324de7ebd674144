package org.gridsieve.cases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvCaseTest {
    @TempDir
    Path folder;

    @Test
    void readsReactancesAndTakesBusesFromTheLines() throws IOException {
        Files.writeString(
                folder.resolve("Lines.CSV"),
                "id,from,to,b,x (p.u.),capacity,note\na,1,2,9,0.25,inf,\"two\nlines\"\nb,2,3,9,0,7\n");
        Files.write(
                folder.resolve("generators.csv.gz"),
                Samples.gzip("id,bus,cost,pmin,pmax\ng,3.0,1,-inf,inf\n".getBytes(UTF_8)));
        Files.writeString(folder.resolve("buses.csv"), "bus,demand\n2,5\n# the rest have none\n");

        assertThat(Formats.read(folder))
                .isEqualTo(new Grid(
                        List.of(new Bus("2", 5), new Bus("1", 0), new Bus("3", 0)),
                        List.of(new Line("a", "1", "2", 4, Samples.INF), new Line("b", "2", "3", Samples.INF, 7)),
                        List.of(new Generator("g", "3", 1, -Samples.INF, Samples.INF))));
    }

    @Test
    void notesAGuessedCodePageAndStrandedDemand() throws IOException {
        Samples.writeAll(folder);
        List<String> notes = new ArrayList<>();
        Formats.read(folder, notes::add);
        assertThat(notes).isEmpty();

        Files.writeString(folder.resolve("buses.csv"), "bus,demand\nSüd,1\nWest,2\n", ISO_8859_1);
        Formats.read(folder, notes::add);
        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("2 islands"),
                        note -> assertThat(note).contains("Windows-1252"),
                        note -> assertThat(note).contains("\"West\" has demand"));
    }

    @Test
    void awkwardIdsAndNumbersSurviveARoundTrip() {
        List<String> ids = List.of(
                "=1+1", "'=x", "-5", "'-5", "@a", "a,b", "a;b", "\"q\"", "#1", "01", "1", "1.0", "n", "N", "東", "+");
        Grid grid = new Grid(
                ids.stream().map(id -> new Bus(id, 1.234)).toList(),
                ids.stream()
                        .skip(1)
                        .map(id -> new Line(id, ids.get(0), id, id.equals("n") ? Samples.INF : 1.0 / 3, Samples.INF))
                        .toList(),
                ids.stream()
                        .map(id -> new Generator(id, id, 1e-300, -Samples.INF, 1e22))
                        .toList());

        Formats.write(folder, grid);
        Formats.writeDemand(folder.resolve("demand.csv"), grid.ownDemand());

        assertThat(Formats.read(folder)).isEqualTo(grid);
        assertThat(Formats.readDemand(folder.resolve("demand.csv"), grid)).isEqualTo(grid.ownDemand());
    }

    @Test
    void refusesToWriteWhatCsvCannotHold() {
        Path out = folder.resolve("out");
        List<Generator> units = List.of(new Generator("g", "1", 1, 0, 1));
        Map<String, Grid> grids = Map.of(
                "without generators",
                Grid.of(List.of(new Line("a", "1", "2", 1, 1)), List.of()),
                "padding",
                Grid.of(List.of(new Line(" a", "1", "2", 1, 1)), units));

        grids.forEach((cause, grid) -> assertThatThrownBy(() -> Formats.write(out, grid))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
        assertThat(out).doesNotExist();
    }
}
