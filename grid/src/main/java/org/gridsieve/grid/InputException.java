package org.gridsieve.grid;

import java.nio.file.Path;

/** Input that cannot be used. The message is written for the user, and names the file and line where there is one. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Reports a fault that belongs to no one file. */
    public InputException(String cause) {
        super(cause);
    }

    /** Reports a fault of a whole file. */
    public InputException(Path file, String cause) {
        super(file + ": " + cause);
    }

    /** Reports a fault in one line of a file, counted from 1. */
    public InputException(Path file, long line, String cause) {
        super(file + ", line " + line + ": " + cause);
    }
}
