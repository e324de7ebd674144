package org.gridsieve.io;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Schedule;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.csv.CsvOutput;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.text.Words;

/**
 * Streams the results of unit commitment into {@code periods.csv}, {@code dispatch.csv} and {@code flows.csv}. They
 * appear, whole, at {@link #commit}; closing without it leaves the folder as it was. Any method may throw
 * {@link UncheckedIOException}.
 */
public final class ScheduleFiles implements Consumer<PeriodResult>, AutoCloseable {
    private static final int DECIMALS = 6;

    private final Grid grid;
    private final StagedFiles files;
    private final CsvOutput periods;
    private final CsvOutput dispatch;
    private final CsvOutput flows;

    private ScheduleFiles(StagedFiles files, Grid grid) {
        this.grid = grid;
        this.files = files;
        periods = open("periods.csv", Stream.of("status", "cost", "gap", "seconds", "repairs", "explanation"));
        dispatch = open("dispatch.csv", grid.generators().stream().map(Generator::id));
        flows = open("flows.csv", grid.lines().stream().map(Line::id));
    }

    /** Begins the files for a grid, and fails at once if the folder cannot be written. */
    public static ScheduleFiles in(Path folder, Grid grid) {
        StagedFiles files = StagedFiles.in(folder);
        try {
            return new ScheduleFiles(files, grid);
        } catch (RuntimeException e) {
            files.close();
            throw e;
        }
    }

    /** Adds a row to each file. A period with no schedule has empty cells. */
    @Override
    public void accept(PeriodResult result) {
        Schedule schedule = result.schedule();
        periods.text(result.period())
                .text(Words.of(result.status()))
                .number(result.cost().orElse(Double.NaN), DECIMALS)
                .number(schedule == null ? Double.NaN : schedule.gap(), 9)
                .number(result.seconds(), 4)
                .number(result.repairs(), 0)
                .text(result.explanation())
                .endRow();
        write(
                dispatch,
                result.period(),
                schedule == null ? Collections.nCopies(grid.generators().size(), Double.NaN) : schedule.outputs());
        write(
                flows,
                result.period(),
                schedule == null ? Collections.nCopies(grid.lines().size(), Double.NaN) : schedule.flows());
    }

    /** Puts the files in place. */
    public void commit() {
        List.of(periods, dispatch, flows).forEach(CsvOutput::flush);
        files.commit();
    }

    @Override
    public void close() {
        files.close();
    }

    private CsvOutput open(String name, Stream<String> columns) {
        return new CsvOutput(
                files.open(name), Stream.concat(Stream.of("period"), columns).toList());
    }

    private static void write(CsvOutput table, String period, List<Double> values) {
        table.text(period);
        for (int k = 0; k < values.size(); k++) {
            table.number(values.get(k), DECIMALS);
        }
        table.endRow();
    }
}
