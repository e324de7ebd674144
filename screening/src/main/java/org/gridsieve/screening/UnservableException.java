package org.gridsieve.screening;

import org.gridsieve.grid.InputException;

/** No demand in the set can be served, so there is nothing to screen. Solving a past period shows why. */
public final class UnservableException extends InputException {
    private static final long serialVersionUID = 1;

    /** Creates the exception with a message for the user. */
    public UnservableException(String cause) {
        super(cause);
    }
}
