package org.gridsieve.solver.lpsolve;

import org.gridsieve.solver.SolverProvider;
import org.gridsieve.solver.tck.SolverConformance;

class LpSolveConformanceTest extends SolverConformance {
    @Override
    protected SolverProvider provider() {
        return new LpSolveProvider();
    }
}
