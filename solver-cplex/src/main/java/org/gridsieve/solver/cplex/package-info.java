/** The CPLEX backend. It reaches the user's own installation by reflection, and so builds and ships without it. */
@NullMarked
package org.gridsieve.solver.cplex;

import org.jspecify.annotations.NullMarked;
