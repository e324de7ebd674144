package org.gridsieve.screening;

import java.io.Serializable;

/**
 * How the case of a screening was read.
 *
 * @param fullModel whether the full model was chosen
 * @param allOn whether every generator must run
 * @param angleLimits whether angle limits became ratings
 * @param availability whether a file of availability was given
 */
public record CaseSettings(boolean fullModel, boolean allOn, boolean angleLimits, boolean availability)
        implements Serializable {}
