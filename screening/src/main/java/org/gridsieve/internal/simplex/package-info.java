/** A small dense simplex method, for programs on which a call to the backend would cost more than the solve. */
@NullMarked
package org.gridsieve.internal.simplex;

import org.jspecify.annotations.NullMarked;
