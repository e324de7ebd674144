package org.example.ojalgo;

import org.gridsieve.solver.SolverProvider;
import org.gridsieve.solver.tck.SolverConformance;

class OjAlgoConformanceTest extends SolverConformance {
    @Override
    protected SolverProvider provider() {
        return new OjAlgoProvider();
    }
}
