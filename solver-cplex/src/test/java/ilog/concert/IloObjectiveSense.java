package ilog.concert;

/** Constant objects, as in the real API, and not an enum. */
public final class IloObjectiveSense {
    public static final IloObjectiveSense Minimize = new IloObjectiveSense();
    public static final IloObjectiveSense Maximize = new IloObjectiveSense();

    private IloObjectiveSense() {}
}
