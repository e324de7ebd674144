package org.gridsieve.internal.shared.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.csv.CsvCase;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.matpower.MatpowerCase;
import org.gridsieve.internal.shared.text.SizeLimits;

/** Reads a case in whichever format it is. */
public final class CaseFormats {
    private CaseFormats() {}

    /** Reads a folder of CSV files or a MATPOWER file, or throws an {@link InputException}. */
    public static Case read(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path, "no such file or folder");
        }
        boolean folder = Files.isDirectory(path);
        if (!folder && !path.toString().matches("(?is).*\\.m(\\.gz)?")) {
            throw new InputException(
                    path, "a case is a folder with lines.csv and generators.csv, or a MATPOWER .m file");
        }
        try {
            return folder ? CsvCase.read(path) : MatpowerCase.read(path);
        } catch (OutOfMemoryError e) {
            throw SizeLimits.outOfMemory(path);
        }
    }
}
