package org.gridsieve.io;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Schedule;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.csv.CsvOutput;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Streams the results of unit commitment into {@code periods.csv}, {@code dispatch.csv} and {@code flows.csv}, and perhaps {@code prices.csv}. They
 * appear, whole, at {@link #commit}; closing without it leaves the folder as it was. Any method may throw
 * {@link UncheckedIOException}.
 */
public final class ScheduleFiles implements Consumer<PeriodResult>, AutoCloseable {
    private static final int DECIMALS = 6;

    private static final Schedule NONE = new Schedule(0, 0, List.of(), List.of());

    private final Grid grid;
    private final StagedFiles files;
    private final CsvOutput periods;
    private final CsvOutput dispatch;
    private final CsvOutput flows;
    private final @Nullable CsvOutput prices;

    private ScheduleFiles(StagedFiles files, Grid grid, boolean priced) {
        this.grid = grid;
        this.files = files;
        periods = open("periods.csv", Stream.of("status", "cost", "gap", "seconds", "repairs", "explanation"));
        dispatch = open("dispatch.csv", grid.generators().stream().map(Generator::id));
        flows = open(
                "flows.csv",
                Stream.concat(
                        grid.lines().stream().map(Line::id),
                        grid.equipment().links().stream().map(link -> "link " + link.id())));
        prices = priced ? open("prices.csv", grid.buses().stream().map(Bus::id)) : null;
    }

    /** Begins the files for a grid, and fails at once if the folder cannot be written. */
    public static ScheduleFiles in(Path folder, Grid grid) {
        return begin(folder, grid, false);
    }

    /** The same, with {@code prices.csv} too. */
    public static ScheduleFiles withPrices(Path folder, Grid grid) {
        return begin(folder, grid, true);
    }

    private static ScheduleFiles begin(Path folder, Grid grid, boolean priced) {
        StagedFiles files = StagedFiles.in(folder);
        try {
            return new ScheduleFiles(files, grid, priced);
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
        Schedule shown = schedule == null ? NONE : schedule;
        write(dispatch.text(result.period()), shown.outputs(), grid.generators().size(), DECIMALS)
                .endRow();
        write(flows.text(result.period()), shown.flows(), grid.lines().size(), DECIMALS);
        write(flows, shown.transfers(), grid.equipment().links().size(), DECIMALS)
                .endRow();
        if (prices != null) {
            write(prices.text(result.period()), shown.prices(), grid.buses().size(), DECIMALS)
                    .endRow();
        }
    }

    /** Puts the files in place. */
    public void commit() {
        Stream.concat(Stream.of(periods, dispatch, flows), Stream.ofNullable(prices))
                .forEach(CsvOutput::flush);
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

    /** Writes so many cells, which are empty if there are no values. */
    private static CsvOutput write(CsvOutput table, List<Double> values, int count, int decimals) {
        for (int k = 0; k < count; k++) {
            table.number(values.isEmpty() ? Double.NaN : values.get(k), decimals);
        }
        return table;
    }
}
