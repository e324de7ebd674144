package org.gridsieve.benchmarks.internal.compare;

import java.io.Serializable;
import java.util.function.Supplier;
import org.gridsieve.solver.SolverFactory;

/** An instance as a worker gets it. */
public interface Workload extends Serializable {
    /** Does the work that is timed, and returns the check of its answer, which is not. An interrupt ends it soon. */
    Supplier<Answer> solve(SolverFactory solver, RunLimits limits);

    /** Returns small work of the same kind, which loads the solver and has Java compile the code around it. */
    Workload warmUp();

    /** Returns the relative gap to which it is solved. */
    double gap();

    /** Returns -1 if its objective is maximised, and otherwise 1. */
    default int sign() {
        return 1;
    }
}
