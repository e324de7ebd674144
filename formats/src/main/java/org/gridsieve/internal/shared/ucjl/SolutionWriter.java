package org.gridsieve.internal.shared.ucjl;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.day.Series;
import org.gridsieve.internal.shared.json.JsonFiles;
import org.jspecify.annotations.Nullable;

/** Writes a solution that may come in consecutive parts. The file goes unit by unit, so the parts wait in a nameless file on the disk. */
public final class SolutionWriter implements AutoCloseable {
    /** Enough that rounding cannot add up to an overflow. */
    private static final double DECIMALS = 1e8;

    /**
     * What follows from a schedule. Every list is in the order of the day's own.
     *
     * @param productionCosts of each thermal unit
     * @param startupCosts of each thermal unit
     * @param shortfalls of each reserve
     * @param injections of each bus
     * @param overflows of each line
     */
    public record Consequences(
            List<Series> productionCosts,
            List<Series> startupCosts,
            List<Series> shortfalls,
            List<Series> injections,
            List<Series> overflows) {}

    private final Path folder;
    private final List<Integer> lengths = new ArrayList<>();
    private List<SolutionTables.Table> layout = List.of();
    private @Nullable RandomAccessFile spool;
    private @Nullable Path leftOver;
    private int written;

    /** Keeps the parts in a folder that exists. */
    public SolutionWriter(Path folder) {
        this.folder = folder;
    }

    /** Takes in the next steps, or throws an {@link UncheckedIOException}. */
    public void add(Day day, DaySchedule schedule, Consequences consequences) {
        layout = SolutionTables.of(day, schedule, consequences);
        lengths.add(day.steps());
        try {
            for (SolutionTables.Table table :
                    layout.stream().flatMap(SolutionTables.Table::leaves).toList()) {
                ByteBuffer values = ByteBuffer.allocate(
                        Double.BYTES * day.steps() * table.ids().size());
                for (int position = 0; position < table.ids().size(); position++) {
                    for (int step = 0; step < day.steps(); step++) {
                        values.putDouble(table.cell().at(position, step));
                    }
                }
                spool().write(values.array());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + folder + ": " + e.getMessage(), e);
        }
    }

    /** Writes the whole file, once. */
    public void write(OutputStream out) throws IOException {
        long series = layout.stream()
                .flatMap(SolutionTables.Table::leaves)
                .mapToLong(table -> table.ids().size())
                .sum();
        JsonFiles.write(out, json -> {
            for (SolutionTables.Table table : layout) {
                write(json, table, series);
            }
        });
    }

    @Override
    public void close() {
        try {
            if (spool != null) {
                spool.close();
            }
            if (leftOver != null) {
                Files.deleteIfExists(leftOver);
            }
        } catch (IOException ignored) {
            // The results do not depend on it.
        }
    }

    private void write(JsonGenerator json, SolutionTables.Table table, long series) throws IOException {
        json.writeObjectFieldStart(table.name());
        for (String id : table.ids()) {
            json.writeArrayFieldStart(id);
            long part = 0;
            for (int length : lengths) {
                ByteBuffer values = ByteBuffer.allocate(Double.BYTES * length);
                spool().seek(Double.BYTES * (part + (long) written * length));
                spool().readFully(values.array());
                while (values.hasRemaining()) {
                    // Adding 0.0 turns -0.0 into 0.0.
                    json.writeNumber(Math.rint(values.getDouble() * DECIMALS) / DECIMALS + 0.0);
                }
                part += series * length;
            }
            written++;
            json.writeEndArray();
        }
        for (SolutionTables.Table inner : table.inner()) {
            write(json, inner, series);
        }
        json.writeEndObject();
    }

    /** A channel would close at an interrupt, which asks for the results. Only Windows cannot remove a file that is open. */
    private RandomAccessFile spool() throws IOException {
        if (spool == null) {
            Path file = Files.createTempFile(folder, ".gridsieve-", ".spool");
            spool = new RandomAccessFile(file.toFile(), "rw");
            leftOver = file.toFile().delete() ? null : file;
        }
        return spool;
    }
}
