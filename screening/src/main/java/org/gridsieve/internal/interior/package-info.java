/** Finds a point inside each polytope, or a proof that there is none. */
@NullMarked
package org.gridsieve.internal.interior;

import org.jspecify.annotations.NullMarked;
