package ilog.concert;

/** A row. */
public interface IloRange {
    void setBounds(double lower, double upper) throws IloException;
}
