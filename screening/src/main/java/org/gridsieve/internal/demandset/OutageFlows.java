package org.gridsieve.internal.demandset;

import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.physics.Vectors;

/**
 * The past flows with one line out, from those of the intact grid: each line takes on a share of what the lost one carried.
 *
 * @param shares each line's outage factor
 */
record OutageFlows(FlowTable intact, int lost, double[] ofLost, double[] shares, double error) implements PeriodFlows {
    @Override
    public double[] of(int line) {
        double[] flows = intact.of(line);
        Vectors.add(flows, line == lost ? -1 : shares[line], ofLost);
        return flows;
    }

    @Override
    public PeriodFlows without(int line, Limits after) {
        return intact.on(after);
    }
}
