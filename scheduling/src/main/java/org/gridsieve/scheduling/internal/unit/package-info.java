/** One thermal unit by itself: what it can reach, which statuses are open to it, and its best day at given prices. */
@NullMarked
package org.gridsieve.scheduling.internal.unit;

import org.jspecify.annotations.NullMarked;
