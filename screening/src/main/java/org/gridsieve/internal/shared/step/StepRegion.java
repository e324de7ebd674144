package org.gridsieve.internal.shared.step;

import java.util.List;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.physics.Device;

/**
 * The operating points of one step of a day: the paper's UB problem at a fixed load.
 *
 * @param limits the step's limits, on a network that holds its loads
 * @param columns the outputs and the overflows, each with a range and a plain price
 * @param point a value for each column that keeps every limit and the budget, up to rounding
 * @param budget the most that the columns may cost; infinity if there is no budget
 */
public record StepRegion(Limits limits, List<Device> columns, double[] point, double budget) {}
