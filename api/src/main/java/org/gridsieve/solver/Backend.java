package org.gridsieve.solver;

import org.gridsieve.milp.ModelView;

/**
 * One instance of a solver, as a thin translation. {@link Solver} validates everything first and calls from one
 * thread at a time. A model that reaches a backend has a column, and integers only if the backend declares them.
 */
public interface Backend extends AutoCloseable {
    /** Forgets any earlier model and takes this one. The view stays unchanged until the next load or update. */
    void load(ModelView model);

    /** Follows the loaded model's changes. The default loads it anew; override this to keep the basis. */
    default void update(ModelView model, Changes changes) {
        load(model);
    }

    /**
     * Solves the loaded model without printing. Trouble with this one model is a {@link Termination#FAILED} outcome.
     *
     * @throws SolverException if the solver itself cannot go on, as when its licence refuses the model
     */
    Outcome solve(SolveOptions options);

    /** Frees the solver's memory. It is called once. */
    @Override
    void close();
}
