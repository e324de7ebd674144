/** The operating points that screening ranges over, described once as columns and rows, and the bounds that multipliers give. */
@NullMarked
package org.gridsieve.internal.region;

import org.jspecify.annotations.NullMarked;
