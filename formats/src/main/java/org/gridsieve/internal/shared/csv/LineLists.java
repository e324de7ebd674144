package org.gridsieve.internal.shared.csv;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;

/** Reads lists of lines. Bad input is an {@link InputException}. */
public final class LineLists {
    private LineLists() {}

    /** Reads the ids of lines that may be out, in the file's order and each once. */
    public static List<String> outages(Path file, Grid grid, Consumer<String> warnings) {
        Set<String> outages = new LinkedHashSet<>();
        try (Table table = LineColumn.open(file)) {
            LineColumn line = new LineColumn(table, grid);
            while (table.next()) {
                outages.add(line.next());
            }
            line.doubt().ifPresent(warnings);
        }
        return List.copyOf(outages);
    }
}
