/** The search for a schedule and a bound. {@code Strategies} is the place to start reading. */
@NullMarked
package org.gridsieve.scheduling.internal.search;

import org.jspecify.annotations.NullMarked;
