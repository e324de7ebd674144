package org.gridsieve.internal.shared.csv;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.text.TextFiles;

/** A cursor over a table that a program wrote: its first row is the header, and columns go by their exact names. Each of its errors names the file and the line. */
public final class Sheet implements AutoCloseable {
    private final Table table;
    private final Map<String, Integer> positions = new HashMap<>();

    /** Opens a file, or throws an {@link InputException}. */
    public Sheet(Path file) {
        table = new Table(file, Header.find(file, names -> true));
        for (String name : table.names()) {
            if (positions.put(Ids.composed(name), positions.size()) != null) {
                table.close();
                throw table.headerError("there is more than one column " + TextFiles.quote(name));
            }
        }
    }

    /** Returns the headings. */
    public List<String> names() {
        return table.names().stream().map(Ids::composed).toList();
    }

    /** Returns whether there is such a column. */
    public boolean has(String column) {
        return positions.containsKey(column);
    }

    /** Moves to the next row, if there is one. */
    public boolean next() {
        return table.next();
    }

    /** Returns the name in the first column. */
    public String id() {
        return table.id(0);
    }

    /** Returns a cell, which is empty if the column is missing. */
    public String text(String column) {
        return has(column) ? Ids.composed(table.text(position(column))) : "";
    }

    /** Returns a number, which may be infinite, or the default for a missing column and an empty or NaN cell. */
    public double number(String column, double absent) {
        return text(column).isEmpty() || text(column).equalsIgnoreCase("nan")
                ? absent
                : table.number(position(column)) + 0.0;
    }

    /** Reads a finite number from each of some positions. */
    public void numbers(int[] columns, double[] into) {
        table.finiteNumbers(columns, into);
    }

    /** Returns yes or no, or the default for a missing column or an empty cell. */
    public boolean flag(String column, boolean absent) {
        return table.flag(position(column), absent);
    }

    /** Builds a value that checks itself, and places its complaint at this row. */
    public <T> T build(Supplier<T> constructor) {
        return table.build(constructor);
    }

    /** Returns a refusal of this row. */
    public InputException error(String cause) {
        return table.error(cause);
    }

    /** Returns a refusal of the header. */
    public InputException headerError(String cause) {
        return table.headerError(cause);
    }

    @Override
    public void close() {
        table.close();
    }

    private int position(String column) {
        return positions.getOrDefault(column, -1);
    }
}
