package org.gridsieve.scheduling.internal.model;

import java.util.Set;

/**
 * Some thermal units in one step.
 *
 * @param units their positions
 * @param step counted from 0
 */
public record UnitGroup(Set<Integer> units, int step) {}
