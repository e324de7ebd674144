package org.gridsieve.solver.cplex;

import java.util.OptionalDouble;

/** CPLEX measures its relative gap on the objective without the constant, and the caller on the whole of it. */
final class Gap {
    /** CPLEX's default absolute gap, within which it stops whatever the relative one is. */
    private static final double ABSOLUTE = 1e-6;

    private Gap() {}

    /**
     * Returns the gap with which CPLEX must go on, if it stopped short of the wanted one. The objective and the bound
     * include the constant.
     */
    static OptionalDouble tighter(double wanted, double objective, double bound, double constant) {
        boolean missed = Math.abs(objective - bound) > Math.max(ABSOLUTE, wanted * Math.abs(objective));
        if (constant == 0 || wanted == 0 || !missed) {
            return OptionalDouble.empty();
        }
        // The final objective lies between the two, and this gap is enough wherever it does.
        double least = objective * bound > 0 ? Math.min(Math.abs(objective), Math.abs(bound)) : 0;
        double most = Math.max(Math.abs(objective - constant), Math.abs(bound - constant));
        return OptionalDouble.of(wanted * least / most);
    }
}
