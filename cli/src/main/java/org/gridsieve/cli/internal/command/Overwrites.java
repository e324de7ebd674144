package org.gridsieve.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.io.CaseFiles;
import org.jspecify.annotations.Nullable;

/** Keeps commands that write inputs from destroying the user's own. */
final class Overwrites {
    private static final List<String> CASE_FILES = List.of("lines.csv", "generators.csv", "buses.csv");

    private Overwrites() {}

    /** Refuses an output that is the case, one of its files, or another input. */
    static void refuseInputs(Path out, Path source, @Nullable Path other) {
        Stream<Path> inputs = Stream.concat(
                Stream.concat(Stream.of(source), Stream.ofNullable(other)),
                CASE_FILES.stream().map(source::resolve));
        if (inputs.anyMatch(input -> isSame(input, out))) {
            throw new InputException(out, "this is one of the inputs; give the output another name");
        }
    }

    /** Refuses a folder that holds a case or demand files, unless its case is this very grid. */
    static void refuseOtherCase(Path folder, Grid grid) {
        Optional<Path> existing = Stream.concat(CASE_FILES.stream(), Stream.of("history.csv", "demand.csv"))
                .map(folder::resolve)
                .filter(Files::exists)
                .findFirst();
        if (existing.isPresent() && !holds(folder, grid)) {
            throw new InputException(
                    existing.get(), "this file would be overwritten; give --out an empty or a new folder");
        }
    }

    private static boolean holds(Path folder, Grid grid) {
        try {
            return CaseFiles.read(folder).equals(grid);
        } catch (InputException e) {
            return false;
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
