package org.gridsieve.internal.shared.csv;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.input.Remarks;

/** Reads a case from a folder of CSV files. Bad input is an {@link InputException}. */
public final class CsvCase {
    private CsvCase() {}

    /** Reads the folder's lines, generators and, if it has them, buses. */
    public static Case read(Path path) {
        CaseFolder folder = new CaseFolder(path);
        Path lineFile = folder.required("lines.csv");
        Path generatorFile = folder.required("generators.csv");
        Optional<Path> busFile = folder.optional("buses.csv");

        Remarks remarks = new Remarks(path);
        BusTable buses = new BusTable();
        busFile.ifPresent(file -> buses.read(file, remarks));
        Listing<Line> lines = LineTable.read(lineFile, buses, remarks);
        Listing<Generator> units = GeneratorTable.read(generatorFile, buses, remarks);
        Grid grid = new Grid(buses.all(), lines.current(), units.current());
        if (!lines.former().equals(lines.current()) || !units.former().equals(units.current())) {
            grid = grid.withFormerReading(new Grid(buses.all(), lines.former(), units.former()));
        }

        folder.remarkOnOthers(remarks);
        CaseNotes.codePage(grid, Stream.concat(busFile.stream(), Stream.of(lineFile, generatorFile)))
                .ifPresent(remarks::note);
        if (busFile.isPresent()) {
            CaseNotes.strandedDemand(grid).ifPresent(text -> remarks.warn(busFile.get(), text));
        }
        Misspellings.find(grid, buses::isListed).ifPresent(text -> remarks.warn(lineFile, text));
        return remarks.about(grid, List.of());
    }
}
