package org.gridsieve.solver.cplex;

import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverProvider;
import org.gridsieve.solver.tck.SolverConformance;

class DoubleConformanceTest extends SolverConformance {
    @Override
    protected SolverProvider provider() {
        return new CplexProvider();
    }

    @Override
    protected Settings settings() {
        return Studio.DOUBLE;
    }

    @Override
    protected boolean isRequired() {
        return true;
    }
}
