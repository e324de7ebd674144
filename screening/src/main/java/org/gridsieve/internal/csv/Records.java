package org.gridsieve.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.file.SizeLimits;
import org.gridsieve.internal.file.TextFiles;

/** The rows of a file that are not empty, split at one separator. */
final class Records implements AutoCloseable {
    private final Path file;
    private final Cells cells = new Cells();
    private final CsvReader<Cells> reader;
    private final Iterator<Cells> rows;

    Records(Path file, char separator) {
        this.file = file;
        try {
            reader = CsvReader.builder().fieldSeparator(separator).build(cells, TextFiles.open(file));
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
        rows = reader.iterator();
    }

    Cells cells() {
        return cells;
    }

    /** Moves {@link #cells} to the next row, if there is one. */
    boolean next() {
        try {
            while (rows.hasNext()) {
                if (rows.next().filled() > 0) {
                    return true;
                }
            }
            return false;
        } catch (UncheckedIOException e) {
            throw TextFiles.unreadable(file, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw SizeLimits.outOfMemory(file);
            }
            throw new InputException(file, cells.line(), "a cell never ends; is a closing quote missing?");
        }
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}
