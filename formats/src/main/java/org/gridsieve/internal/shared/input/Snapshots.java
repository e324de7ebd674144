package org.gridsieve.internal.shared.input;

import java.util.Map;
import org.gridsieve.grid.DemandSeries;

/**
 * The periods that come with a case.
 *
 * @param series their demand and availability
 * @param hours how long each lasts; NaN if they differ
 * @param costHours for how many hours each one's cost counts; NaN if they differ
 * @param inflows the MW that flow into some storage units, by id and period
 */
public record Snapshots(DemandSeries series, double hours, double costHours, Map<String, double[]> inflows) {}
