package org.gridsieve.solver.cplex;

import org.gridsieve.solver.SolverProvider;
import org.gridsieve.solver.tck.SolverConformance;

/** Runs wherever CPLEX is installed. It is proprietary, so even CI may lack it. */
class RealCplexConformanceTest extends SolverConformance {
    @Override
    protected SolverProvider provider() {
        return new CplexProvider();
    }

    @Override
    protected boolean isRequired() {
        return settings().get("cplex.home").isPresent();
    }
}
