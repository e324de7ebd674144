/** The conformance kit for solver backends. Extend {@link org.gridsieve.solver.tck.SolverConformance}. */
@NullMarked
package org.gridsieve.solver.tck;

import org.jspecify.annotations.NullMarked;
