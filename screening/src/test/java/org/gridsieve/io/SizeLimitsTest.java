package org.gridsieve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.gridsieve.grid.FiveNodeExample;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.screening.Inputs;
import org.gridsieve.screening.Region;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.Segment;
import org.gridsieve.screening.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeLimitsTest {
    private static final Grid GRID = FiveNodeExample.grid();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"'\n', empty rows", "'x,', cells in a row"})
    void anEndlessFileIsRefusedByAStatedLimit(String unit, String phrase) throws IOException {
        Path file = Files.write(
                folder.resolve("history.csv.gz"), gzip(unit.repeat(3_000_000).getBytes(StandardCharsets.UTF_8)));
        assertThatThrownBy(() -> DemandFiles.read(file, GRID))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the limit is 1,", phrase);
    }

    @Test
    void thousandsOfSimilarNamesReadBackEveryTime() {
        Map<String, Double> demand = IntStream.range(0, 10_000)
                .boxed()
                .collect(Collectors.toMap(k -> String.format(Locale.ROOT, "SUBSTATION_%07d", k), k -> 1.0));
        Topology topology =
                new Topology(null, List.of(new Region(Segment.UNBOUNDED, List.of(), demand, Map.of())), Map.of(), null);
        ScreeningFiles.write(
                folder,
                new Screening(
                        new Inputs("", "", List.of()),
                        ScreeningOptions.defaults(),
                        List.of(),
                        List.of(topology),
                        List.of(),
                        List.of(),
                        "",
                        Map.of()));
        // The parser seeds its hashes anew for each file.
        for (int read = 0; read < 60; read++) {
            assertThat(ScreeningFiles.read(folder).topologies()).containsExactly(topology);
        }
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
