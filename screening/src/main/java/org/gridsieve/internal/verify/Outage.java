package org.gridsieve.internal.verify;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.audit.Kirchhoff;

/**
 * The loss of a line that splits nothing. Each line then carries its intact flow plus a share of the lost line's.
 *
 * @param line the lost line
 * @param shares each line's share, which is -1 for the lost one
 */
record Outage(int line, double[] shares) {
    /** Larger shares come only with negative reactances, and would multiply the error of the intact flows. */
    static final double LARGEST_SHARE = 2;

    /** Returns the outage, given the flows before and after it, unless it splits the grid or a share is large. */
    static Optional<Outage> of(Grid grid, String id, Kirchhoff before, Kirchhoff after) {
        int line = grid.lineIndex(id);
        double[] transfer = new double[grid.buses().size()];
        transfer[grid.busIndex(grid.lines().get(line).from())] += 1;
        transfer[grid.busIndex(grid.lines().get(line).to())] -= 1;
        double[] shares = after.flows(transfer);
        shares[line] = -1;
        boolean whole = IntStream.range(0, transfer.length).allMatch(bus -> before.island(bus) == after.island(bus));
        return whole && Arrays.stream(shares).allMatch(share -> Math.abs(share) <= LARGEST_SHARE)
                ? Optional.of(new Outage(line, shares))
                : Optional.empty();
    }
}
