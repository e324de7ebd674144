/** Schedules a whole day: multi-period, security-constrained unit commitment. Start at {@link org.gridsieve.scheduling.Scheduler}. */
@NullMarked
package org.gridsieve.scheduling;

import org.jspecify.annotations.NullMarked;
