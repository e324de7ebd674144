package org.gridsieve.solver;

import org.gridsieve.milp.ModelView;

/** Hears of each solve, on the thread that asked for it. */
@FunctionalInterface
public interface SolveListener {
    /** A model was solved in so many seconds. The model may change once this returns. */
    void solved(ModelView model, Result result, double seconds);
}
