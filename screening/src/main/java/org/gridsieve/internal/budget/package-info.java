/** The cost budget: a piecewise linear function of total demand that no past period exceeds. */
@NullMarked
package org.gridsieve.internal.budget;

import org.jspecify.annotations.NullMarked;
