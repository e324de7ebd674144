package org.gridsieve.solver;

/** A backend cannot be used or has broken down. The message says why and, where it can, how to mend that. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates an exception with a message for the user. */
    public SolverException(String message) {
        super(message);
    }

    /** Creates an exception with a message for the user, and its cause. */
    public SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
