package org.gridsieve.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;
import org.gridsieve.testing.RealData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealFilesTest {
    private Path data;

    @BeforeEach
    void findData() {
        data = RealData.path("");
    }

    @Test
    void readsRts96AsItIs() {
        Grid grid = CaseFiles.read(data.resolve("rts96"));
        Demands history = DemandFiles.read(data.resolve("rts96/history.csv"), grid);

        assertThat(grid).hasToString("73 buses, 120 lines, 96 generators");
        assertThat(grid.lines().get(0)).isEqualTo(new Line("1", "1", "2", 7142.9, 175));
        assertThat(grid.generators().get(0)).isEqualTo(new Generator("1", "1", 29.3, 8, 20));
        assertThat(history.periods()).hasSize(6472).allMatch(period -> period.cost()
                .isPresent());
    }

    @Test
    void readsTexasAndItsOutages() {
        Grid grid = CaseFiles.read(data.resolve("texas2000"));

        assertThat(grid).hasToString("2000 buses, 3206 lines, 544 generators");
        assertThat(CaseFiles.readOutages(data.resolve("texas2000/outages.csv"), grid))
                .hasSize(34);
    }

    @Test
    void everyMatpowerCaseCanBeExported(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out.m");
        try (Stream<Path> files = Files.list(data.resolve("matpower"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".m")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        Grid grid = CaseFiles.read(file);
                        Set<String> odd = grid.lines().stream()
                                .map(Line::id)
                                .filter(id -> Integer.parseInt(id) % 2 == 1)
                                .collect(Collectors.toSet());
                        List<Line> expected = grid.lines().stream()
                                .map(line -> odd.contains(line.id())
                                        ? new Line(
                                                line.id(),
                                                line.from(),
                                                line.to(),
                                                line.susceptance(),
                                                Double.POSITIVE_INFINITY,
                                                line.phaseShift())
                                        : line)
                                .toList();

                        CaseFiles.writeWithoutRatings(file, odd, List.of("header"), out);

                        assertThat(CaseFiles.read(out)).isEqualTo(new Grid(grid.buses(), expected, grid.generators()));
                    });
        }
    }
}
