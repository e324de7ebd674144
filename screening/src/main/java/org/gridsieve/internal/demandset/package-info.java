/** The demands that a screening covers: the box around the history, or its convex hull. */
@NullMarked
package org.gridsieve.internal.demandset;

import org.jspecify.annotations.NullMarked;
