package org.gridsieve.scheduling.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The outcome for one day.
 *
 * @param status what is known
 * @param plan the best schedule, if there is one
 * @param bracket its cost by the check, and the bound
 * @param seconds how long it took
 * @param explanation why there is no schedule or no proof; otherwise empty
 */
public record DayResult(DayStatus status, @Nullable Plan plan, Bracket bracket, double seconds, String explanation)
        implements Serializable {}
