package org.gridsieve.cli.internal.command;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.text.TextFiles;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.io.DemandFiles;

/**
 * Remembers the cases and demand files that gridsieve wrote into a folder, which look like anyone's. A hidden list holds
 * their checksums, so a file that has been edited since is the user's own.
 */
final class MadeFiles {
    private static final String LIST = ".gridsieve-made";

    private MadeFiles() {}

    /** Refuses to go on unless a file is new, or is as gridsieve wrote it. */
    static void allow(Path file) {
        if (!mayReplace(file)) {
            throw OutputGuard.notOurs(file);
        }
    }

    /**
     * Has {@code writer} put the named files into a folder. A file of unknown origin may be in the way only if it
     * would stay as it is.
     */
    static void write(Path folder, List<String> names, Consumer<Path> writer) {
        List<String> unknown =
                names.stream().filter(name -> !mayReplace(folder.resolve(name))).toList();
        if (!unknown.isEmpty()) {
            requireUnchanged(folder, unknown, writer);
        }
        writer.accept(folder);
        List<String> entries = Stream.concat(
                        entries(folder).stream()
                                .filter(entry -> names.stream().noneMatch(name -> entry.endsWith("  " + name))),
                        names.stream().map(folder::resolve).map(MadeFiles::entry))
                .toList();
        StagedFiles.write(
                folder.resolve(LIST),
                out -> out.write((String.join("\n", entries) + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes one demand file. */
    static void writeDemand(Path file, DemandSeries series) {
        String name = String.valueOf(file.getFileName());
        write(file.resolveSibling(""), List.of(name), folder -> DemandFiles.write(folder.resolve(name), series));
    }

    /** Writes a case with its history and its demand. */
    static void writeCase(Path out, Grid grid, DemandSeries history, DemandSeries demand) {
        write(out, List.of("lines.csv", "generators.csv", "buses.csv", "history.csv", "demand.csv"), folder -> {
            CaseFiles.write(folder, grid);
            DemandFiles.write(folder.resolve("history.csv"), history);
            DemandFiles.write(folder.resolve("demand.csv"), demand);
        });
    }

    private static boolean mayReplace(Path file) {
        return !OutputGuard.isInTheWay(file) || entries(file.resolveSibling("")).contains(entry(file));
    }

    private static void requireUnchanged(Path folder, List<String> names, Consumer<Path> writer) {
        try {
            Path scratch = Files.createTempDirectory("gridsieve");
            try {
                writer.accept(scratch);
                for (String name : names) {
                    if (Files.mismatch(scratch.resolve(name), folder.resolve(name)) >= 0) {
                        throw OutputGuard.notOurs(folder.resolve(name));
                    }
                }
            } finally {
                MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        } catch (IOException e) {
            throw OutputGuard.notOurs(folder.resolve(names.get(0)));
        }
    }

    private static List<String> entries(Path folder) {
        try {
            return Files.readAllLines(folder.resolve(LIST));
        } catch (IOException e) {
            return List.of();
        }
    }

    private static String entry(Path file) {
        try {
            return MoreFiles.asByteSource(file).hash(Hashing.sha256()) + "  " + file.getFileName();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}
