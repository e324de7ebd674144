package ilog.concert;

/** The objective. */
public interface IloObjective {
    void setSense(IloObjectiveSense sense) throws IloException;

    void setConstant(double constant) throws IloException;
}
