/** The check of a schedule. It reads the day's values directly, and shares no code with the model. */
@NullMarked
package org.gridsieve.scheduling.internal.check;

import org.jspecify.annotations.NullMarked;
