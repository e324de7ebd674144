package org.gridsieve.internal.shared.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvRowsTest {
    private static final List<String> COLUMNS = List.of("line", "capacity");

    @TempDir
    Path folder;

    @Test
    void readsATableThatASpreadsheetSaved() throws IOException {
        Path file = Files.writeString(
                folder.resolve("limits.csv"), "\uFEFFCapacity;reason;Line\r\n12,5;x;'=a\r\ninf;;b\r\n");
        Map<String, Double> read = new HashMap<>();

        CsvRows.read(file, COLUMNS, row -> read.put(row.text("line"), row.number("capacity")));

        assertThat(read).isEqualTo(Map.of("=a", 12.5, "b", Double.POSITIVE_INFINITY));
    }

    @Test
    void placesTheCallersError() throws IOException {
        Path file = Files.writeString(folder.resolve("limits.csv"), "line,capacity\n\na,1\n");

        assertThatThrownBy(() -> CsvRows.read(file, COLUMNS, row -> {
                    throw row.error("edited");
                }))
                .hasMessage(file + ", line 3: edited");
    }
}
