package org.gridsieve.internal.shared.csv;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.gridsieve.grid.InputException;

/** Reads a table by its column names, in any of the forms that a spreadsheet may have saved it in. */
public final class CsvRows {
    private CsvRows() {}

    /** One row. It is valid only during the call that it is passed to. */
    public static final class Row {
        private final Table table;
        private final Map<String, Integer> positions = new HashMap<>();

        private Row(Table table, List<Column> columns) {
            this.table = table;
            columns.forEach(column -> positions.put(column.name(), table.position(column)));
        }

        /** Returns a cell's text, which may be empty. */
        public String text(String column) {
            return table.text(position(column));
        }

        /** Returns a cell's number, which may be infinite, or throws an {@link InputException} if it holds none. */
        public double number(String column) {
            return table.number(position(column));
        }

        /** Returns the number in a column that was not asked for, unless the column is missing or the cell is empty. */
        public OptionalDouble optionalNumber(String column) {
            int position =
                    positions.computeIfAbsent(column, name -> table.optional(Column.of(name, Column.Kind.OTHER, "")));
            return table.isBlank(position) ? OptionalDouble.empty() : OptionalDouble.of(table.number(position));
        }

        /** Returns an error that names this row's file and line. */
        public InputException error(String cause) {
            return table.error(cause);
        }

        private int position(String column) {
            Integer position = positions.get(column);
            if (position == null) {
                throw new IllegalArgumentException("the column " + column + " was not asked for");
            }
            return position;
        }
    }

    /**
     * Passes on each row in turn. Further columns are ignored.
     *
     * @throws InputException if the file is unreadable, lacks a column, or proves at its end to hold an ambiguous number
     */
    public static void read(Path file, List<String> columns, Consumer<Row> rows) {
        List<Column> wanted = columns.stream()
                .map(name -> Column.of(name, Column.Kind.OTHER, ""))
                .toList();
        try (Table table = Table.open(file, wanted)) {
            Row row = new Row(table, wanted);
            while (table.next()) {
                rows.accept(row);
            }
        }
    }
}
