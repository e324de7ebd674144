/** The HiGHS backend. */
@NullMarked
package org.gridsieve.solver.highs;

import org.jspecify.annotations.NullMarked;
