package org.gridsieve.run;

import java.io.Serializable;
import org.gridsieve.solver.Solver;

/**
 * A unit of work. It has no side effects and its result depends on nothing that ran before it, so it can run anywhere
 * and more than once.
 *
 * @param <R> the result
 */
@FunctionalInterface
public interface Task<R extends Serializable> extends Serializable {
    /** Does the work with a solver that no other thread is using. */
    R run(Solver solver);
}
