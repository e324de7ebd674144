package org.gridsieve.internal.shared.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.text.SizeLimits;
import org.gridsieve.internal.shared.text.TextFiles;

/** A demand file whose header has been understood. Bad input is an {@link InputException}. */
public final class CsvDemands {
    private final Path file;
    private final Grid grid;
    private final Consumer<String> warnings;
    private final Header header;
    private final DemandColumns columns;

    /** Reads the header, and matches its columns to the grid's buses. {@code warnings} hears if the periods do not fit the case. */
    public CsvDemands(Path file, Grid grid, Consumer<String> warnings) {
        this.file = file;
        this.grid = grid;
        this.warnings = warnings;
        Ids ids = new Ids(grid.buses().stream().map(Bus::id));
        long widest = 1000 + 10L * grid.buses().size();
        header = Header.find(file, names -> {
            // Matching so many headings against the buses would take seconds, and could only fail.
            if (names.size() > widest) {
                throw new InputException(
                        file,
                        String.format(
                                Locale.ROOT,
                                "a row has %,d cells, and the limit is %,d for a grid of this size; give a row for each period, and a column for each bus",
                                names.size(),
                                widest));
            }
            return DemandColumns.fits(names, ids);
        });
        try (Table table = new Table(file, header)) {
            columns = DemandColumns.of(table, ids);
        }
    }

    /** Reads every period into memory, unless they would crowd a heap of this size. */
    public Demands read(long heapBytes) {
        int buses = columns.buses().size();
        long room = Math.min(SizeLimits.PERIODS, SizeLimits.periodsThatFit(buses, heapBytes));
        List<Period> periods = new ArrayList<>();
        try (DemandRows rows = rows()) {
            for (Period period = rows.next(); period != null; period = rows.next()) {
                if (periods.size() == room) {
                    periods.clear();
                    SizeLimits.checkPeriods(file, room + 1);
                    long total = room + 1 + rows.skipRest();
                    SizeLimits.checkPeriods(file, total);
                    throw SizeLimits.historyTooLarge(file, total, buses, heapBytes);
                }
                periods.add(period);
            }
        }
        check(periods.stream());
        return new Demands(columns.buses(), periods);
    }

    /** Checks the whole file now, and returns a series that reads it again on each use. */
    public DemandSeries stream() {
        String version = version();
        int size;
        try (Stream<Period> periods = periods()) {
            size = check(periods);
        }
        return new DemandSeries() {
            @Override
            public List<String> buses() {
                return columns.buses();
            }

            @Override
            public int size() {
                return size;
            }

            @Override
            public Stream<Period> stream() {
                if (!version().equals(version)) {
                    throw new InputException(file, "the file changed while it was in use");
                }
                return periods();
            }
        };
    }

    private Stream<Period> periods() {
        DemandRows rows = rows();
        return StreamSupport.stream(rows, false).onClose(rows::close);
    }

    private DemandRows rows() {
        return new DemandRows(file, header, columns);
    }

    private String version() {
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Goes through the periods, and returns their number. */
    private int check(Stream<Period> periods) {
        DemandCheck check = new DemandCheck(grid, columns.buses());
        periods.forEachOrdered(check);
        if (check.periods() == 0) {
            throw new InputException(file, "there are no periods below the header");
        }
        check.warnings().forEach(warning -> warnings.accept(file + ": " + warning));
        return check.periods();
    }
}
