package org.gridsieve.internal.shared.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.csv.CsvCase;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.matpower.MatpowerCase;
import org.gridsieve.internal.shared.pypsa.PypsaCase;
import org.gridsieve.internal.shared.pypsa.PypsaFolder;
import org.gridsieve.internal.shared.text.SizeLimits;

/** Reads a case in whichever format it is. */
public final class CaseFormats {
    private CaseFormats() {}

    /**
     * Reads a folder of CSV files, PyPSA's folder or a MATPOWER file, or throws an {@link InputException}.
     *
     * @param full whether to read the full model, as PyPSA's folders always are
     */
    public static Case read(Path path, boolean full) {
        if (!Files.exists(path)) {
            throw new InputException(path, "no such file or folder");
        }
        boolean folder = Files.isDirectory(path);
        if (!folder && !path.toString().matches("(?is).*\\.m(\\.gz)?")) {
            throw new InputException(
                    path,
                    "a case is a folder with lines.csv and generators.csv, a folder of PyPSA, or a MATPOWER .m file");
        }
        try {
            return !folder
                    ? MatpowerCase.read(path, full)
                    : PypsaFolder.isOne(path) ? PypsaCase.read(path) : CsvCase.read(path, full);
        } catch (OutOfMemoryError e) {
            throw SizeLimits.outOfMemory(path);
        }
    }
}
