package org.gridsieve.solver.scip;

import org.gridsieve.solver.SolverProvider;
import org.gridsieve.solver.tck.SolverConformance;

class ScipConformanceTest extends SolverConformance {
    @Override
    protected SolverProvider provider() {
        return new ScipProvider();
    }
}
