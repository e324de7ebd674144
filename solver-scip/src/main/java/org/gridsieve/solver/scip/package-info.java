/** The SCIP backend. */
@NullMarked
package org.gridsieve.solver.scip;

import org.jspecify.annotations.NullMarked;
