/** A day to schedule, and a schedule for it, as immutable values. Power is in MW, and every cost is for one step. */
@NullMarked
package org.gridsieve.day;

import org.jspecify.annotations.NullMarked;
