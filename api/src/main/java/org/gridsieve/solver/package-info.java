/** Solving models. Users start at {@link org.gridsieve.solver.Solvers}, and authors of backends at {@link org.gridsieve.solver.SolverProvider}. */
@NullMarked
package org.gridsieve.solver;

import org.jspecify.annotations.NullMarked;
