package ilog.concert;

/** Constant objects, as in the real API, and not an enum. */
public final class IloNumVarType {
    public static final IloNumVarType Float = new IloNumVarType();
    public static final IloNumVarType Int = new IloNumVarType();

    private IloNumVarType() {}
}
