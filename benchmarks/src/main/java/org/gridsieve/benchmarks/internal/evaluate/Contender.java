package org.gridsieve.benchmarks.internal.evaluate;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.screening.Screening;

/**
 * A way of choosing the limits of the reduced problem.
 *
 * @param name its name in the table
 * @param limits the numbers of the limits that it keeps: one set for all periods, or one for each
 * @param screeningSeconds the time that choosing took: once, or on average for a period
 * @param guarantee whether it promises anything
 */
public record Contender(String name, List<BitSet> limits, double screeningSeconds, boolean guarantee)
        implements Serializable {
    /** Returns a screening as a contender. It must be for this grid. */
    public static Contender of(String name, Grid grid, Screening screening) {
        return new Contender(
                name, List.of(LimitNumbers.of(grid, screening.retained())), screening.totalSeconds(), true);
    }

    BitSet limits(int period) {
        return limits.get(limits.size() == 1 ? 0 : period);
    }
}
