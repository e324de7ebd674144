package org.gridsieve.scheduling.internal.thermal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gridsieve.milp.Model;
import org.gridsieve.scheduling.internal.rows.Rows;
import org.gridsieve.scheduling.internal.unit.Domain;
import org.gridsieve.scheduling.internal.unit.Reach;

/** The columns and the rows of one thermal unit within a domain. */
public final class UnitBlock {
    /** Makes the columns by which a unit takes part in the rows of the whole system. */
    public interface Couplings {
        /** Returns a new column for the unit's output. */
        int output(int step, double least, double most);

        /** Returns a new term for each of the day's reserves. */
        int[] reserves(int step, double most);
    }

    private final Model model;
    private final Domain domain;
    private final Statuses is;
    private final Outputs outputs;
    private final int[][] reserves;

    private final double[] lower;
    private final double[] upper;

    /** Writes the unit into a model. */
    public UnitBlock(Rows rows, Reach reach, Domain domain, Couplings system) {
        this.domain = domain;
        model = rows.model();

        is = new Statuses(rows.of(reach.unit().id()), reach, domain);
        MinimumTimes.add(rows, reach, is);
        StartupCosts.add(rows, reach, is);
        Trajectories trajectories = new Trajectories(rows, reach, is);
        outputs = new Outputs(rows, reach, is, trajectories, system);
        reserves = new int[reach.steps()][];
        for (int t = 0; t < reserves.length; t++) {
            reserves[t] = system.reserves(t, domain.mayBeOn(t) ? reach.width(t) : 0);
            if (Arrays.stream(reserves[t]).anyMatch(term -> term != Rows.ZERO)) {
                int step = t;
                trajectories.boundHeadroom(t, () -> {
                    Arrays.stream(reserves[step]).forEach(rows::plus);
                    outputs.above(1, step);
                });
            }
        }
        Ramping.add(rows, reach, is, outputs, reserves);
        rows.settleFixedCost();

        lower = IntStream.range(0, reserves.length)
                .mapToDouble(t -> on(t) >= 0 ? model.lower(on(t)) : 0)
                .toArray();
        upper = IntStream.range(0, reserves.length)
                .mapToDouble(t -> on(t) >= 0 ? model.upper(on(t)) : 0)
                .toArray();
    }

    /** Returns the statuses that the block was written for. */
    public Domain domain() {
        return domain;
    }

    /** Returns the term for being on. */
    public int on(int step) {
        return is.on(step);
    }

    /** Returns the term for the whole output. */
    public int output(int step) {
        return outputs.output(step);
    }

    /** Returns the term for one of the day's reserves. */
    public int reserve(int reserve, int step) {
        return reserves[step][reserve];
    }

    /** Narrows the free steps to a domain within the block's own, by bounds alone, in place of any earlier narrowing. */
    public void narrow(Domain inner) {
        for (int t = 0; t < reserves.length; t++) {
            if (on(t) >= 0) {
                double pinned = inner.mayBeOn(t) ? 1 : 0;
                model.setBounds(on(t), inner.isFree(t) ? lower[t] : pinned, inner.isFree(t) ? upper[t] : pinned);
            }
        }
    }
}
