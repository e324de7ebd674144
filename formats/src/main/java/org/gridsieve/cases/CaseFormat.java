package org.gridsieve.cases;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.gridsieve.grid.InputException;

/**
 * Detects, reads and perhaps exports one format. Name the class in {@code META-INF/services/org.gridsieve.cases.CaseFormat}, and put
 * its jar on the class path or among the plug-ins. It needs a public constructor with no arguments, and must be thread-safe.
 */
public interface CaseFormat {
    /** Returns a short name in lower case, such as {@code matpower}. */
    String name();

    /** Returns what a user gives as a case in this format, such as {@code a MATPOWER .m file}. */
    String description();

    /** Returns whether a file or a folder is meant to be in this format. It should be quick, and leave complaints to {@link #read}. */
    boolean detects(Path path);

    /** Returns a rank, the highest of which reads a path that several formats detect. The general formats have ranks below 0. */
    default int priority() {
        return 0;
    }

    /** Returns whether its cases are whole days, to which no options apply. */
    default boolean holdsDays() {
        return false;
    }

    /**
     * Reads a case, with any periods of its own. Of the options a format need heed only the model and the emergency rating; the caller applies the others.
     * Whatever could change an answer must be used, refused or warned of.
     *
     * @throws InputException if it cannot be used, with the file, the line and the cause
     */
    Case read(Path path, CaseOptions options);

    /**
     * Returns whether {@link #export} is the way to write a case to a file or a folder of this name.
     *
     * @throws InputException if it would be, but the format cannot hold this case
     */
    default boolean canExport(Case input, Path target) {
        return false;
    }

    /**
     * Writes a case with only the limits that are retained, through {@code ResultFolder}. It may keep further limits.
     *
     * @return the number of lines that it made unlimited
     */
    default int export(Case input, Reduction reduction, Path target, Consumer<Remark> remarks) {
        throw new UnsupportedOperationException("the format " + name() + " has no export");
    }
}
