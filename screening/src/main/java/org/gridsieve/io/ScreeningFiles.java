package org.gridsieve.io;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.store.LimitsTable;
import org.gridsieve.internal.shared.store.ScreeningReader;
import org.gridsieve.internal.shared.store.ScreeningWriter;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.screening.Screening;

/** Stores a screening in a folder, as {@code limits.csv} and {@code screening.json}. */
public final class ScreeningFiles {
    private ScreeningFiles() {}

    /**
     * Writes both files whole, or leaves the folder as it was.
     *
     * @throws UncheckedIOException if they cannot be written
     */
    public static void write(Path folder, Screening screening) {
        try (StagedFiles files = StagedFiles.in(folder)) {
            ScreeningWriter.stage(screening, files);
            files.commit();
        }
    }

    /**
     * Reads a screening from its {@code screening.json}, given the folder or that file. It is not verified.
     *
     * @throws InputException if the file is missing, damaged or of a newer version
     */
    public static Screening read(Path folder) {
        return ScreeningReader.read(Files.isRegularFile(folder) ? folder : folder.resolve(ScreeningWriter.FILE));
    }

    /** Returns each way in which a folder's {@code limits.csv} differs from a screening, in words. */
    public static List<String> differences(Path folder, Screening screening) {
        return LimitsTable.differences(
                Files.isRegularFile(folder)
                        ? folder.resolveSibling(LimitsTable.FILE)
                        : folder.resolve(LimitsTable.FILE),
                screening.verdicts());
    }
}
