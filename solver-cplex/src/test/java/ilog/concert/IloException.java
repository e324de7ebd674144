package ilog.concert;

/** The double's checked exception. */
public class IloException extends Exception {
    public IloException(String message) {
        super(message);
    }
}
