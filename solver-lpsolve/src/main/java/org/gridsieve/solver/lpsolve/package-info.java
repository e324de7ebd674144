/** The lp_solve backend. */
@NullMarked
package org.gridsieve.solver.lpsolve;

import org.jspecify.annotations.NullMarked;
