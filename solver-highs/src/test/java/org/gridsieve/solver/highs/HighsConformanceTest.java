package org.gridsieve.solver.highs;

import org.gridsieve.solver.SolverProvider;
import org.gridsieve.solver.tck.SolverConformance;

class HighsConformanceTest extends SolverConformance {
    @Override
    protected SolverProvider provider() {
        return new HighsProvider();
    }
}
