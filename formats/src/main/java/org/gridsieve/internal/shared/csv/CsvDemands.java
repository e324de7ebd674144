package org.gridsieve.internal.shared.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.input.Rereading;
import org.gridsieve.internal.shared.text.SizeLimits;
import org.gridsieve.internal.shared.text.TextFiles;

/** A demand file whose header has been understood. Bad input is an {@link InputException}. */
public final class CsvDemands {
    /** A column that names the rows' buses is among the first few. */
    private static final int LEADING_COLUMNS = 8;

    private final Path file;
    private final Grid grid;
    private final Consumer<String> warnings;
    private final Header header;
    private final LoadSites sites;

    /** Reads the header, and matches its columns to the grid's buses. {@code warnings} hears if the periods do not fit the case. */
    public CsvDemands(Path file, Grid grid, Consumer<String> warnings) {
        this(file, grid, Map.of(), false, warnings);
    }

    /** The same for a case whose buses have zones. With {@code zonal}, columns are zones even if they look like buses. */
    public CsvDemands(Path file, Grid grid, Map<String, String> zones, boolean zonal, Consumer<String> warnings) {
        this.file = file;
        this.grid = grid;
        this.warnings = warnings;
        sites = new LoadSites(grid, zones, zonal);
        long widest = 1000 + 10L * grid.buses().size();
        header = Header.find(file, names -> {
            if (DemandByBus.fits(names.subList(0, Math.min(LEADING_COLUMNS, names.size())), sites)) {
                return true;
            }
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
            return DemandColumns.fits(names, sites);
        });
    }

    /** Reads every period into memory, unless they would crowd a heap of this size. */
    public Demands read(long heapBytes) {
        Optional<Demands> byBus = byBus();
        if (byBus.isPresent()) {
            return byBus.get();
        }
        DemandColumns columns = columns();
        int buses = columns.buses().size();
        long room = Math.min(SizeLimits.PERIODS, SizeLimits.periodsThatFit(buses, heapBytes));
        List<Period> periods = new ArrayList<>();
        try (DemandRows rows = new DemandRows(file, header, columns)) {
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
        check(columns.buses(), periods.stream());
        return new Demands(columns.buses(), periods);
    }

    /** Checks the whole file now, and returns a series that reads it again on each use, unless its rows are buses. */
    public DemandSeries stream() {
        Optional<Demands> byBus = byBus();
        if (byBus.isPresent()) {
            return byBus.get();
        }
        String version = version();
        DemandColumns columns = columns();
        try (Stream<Period> periods = periods(columns)) {
            return new Rereading(columns.buses(), check(columns.buses(), periods), () -> {
                if (!version().equals(version)) {
                    throw new InputException(file, "the file changed while it was in use");
                }
                return periods(columns);
            });
        }
    }

    /** A file with its buses in rows is read whole, since a period may be spread all over it. */
    private Optional<Demands> byBus() {
        if (!DemandByBus.fits(
                header.names()
                        .subList(0, Math.min(LEADING_COLUMNS, header.names().size())),
                sites)) {
            return Optional.empty();
        }
        try (Table table = new Table(file, header)) {
            Demands demands = DemandByBus.read(table, sites);
            check(demands.buses(), demands.stream());
            return Optional.of(demands);
        }
    }

    private DemandColumns columns() {
        try (Table table = new Table(file, header)) {
            return DemandColumns.of(table, sites);
        }
    }

    private Stream<Period> periods(DemandColumns columns) {
        DemandRows rows = new DemandRows(file, header, columns);
        return StreamSupport.stream(rows, false).onClose(rows::close);
    }

    private String version() {
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Goes through the periods, and returns their number. */
    private int check(List<String> buses, Stream<Period> periods) {
        DemandCheck check = new DemandCheck(grid, buses);
        periods.forEachOrdered(check);
        if (check.periods() == 0) {
            throw new InputException(file, "there are no periods below the header");
        }
        check.warnings().forEach(warning -> warnings.accept(file + ": " + warning));
        return check.periods();
    }
}
