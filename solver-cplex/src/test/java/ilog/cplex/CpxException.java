package ilog.cplex;

import ilog.concert.IloException;

/** An error with its number. */
public final class CpxException extends IloException {
    private final int status;

    CpxException(int status, String message) {
        super(message);
        this.status = status;
    }

    public int getStatus() {
        return status;
    }
}
