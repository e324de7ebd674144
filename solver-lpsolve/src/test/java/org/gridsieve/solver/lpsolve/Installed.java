package org.gridsieve.solver.lpsolve;

import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.junit.jupiter.api.Assumptions;

/** The installed lp_solve, for tests that cannot run without it. */
final class Installed {
    private Installed() {}

    static SolverFactory lpSolve(Settings settings) {
        SolverFactory factory = new SolverFactory(new LpSolveProvider(), settings);
        try {
            factory.version();
        } catch (SolverException e) {
            // The conformance test prints the reason, and fails in CI.
            Assumptions.abort(e.getMessage());
        }
        return factory;
    }
}
