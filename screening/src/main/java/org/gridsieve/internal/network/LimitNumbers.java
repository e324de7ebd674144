package org.gridsieve.internal.network;

import java.util.BitSet;
import java.util.Collection;
import org.gridsieve.grid.Direction;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;

/** Limits as numbers, for bit sets and arrays: {@code 2 × line} is forward and {@code 2 × line + 1} backward. */
public final class LimitNumbers {
    private LimitNumbers() {}

    private static int number(int line, Direction direction) {
        return 2 * line + (direction == Direction.FORWARD ? 0 : 1);
    }

    /** Returns the sign of the flow that a numbered limit bounds. */
    public static int sign(int limit) {
        return limit % 2 == 0 ? 1 : -1;
    }

    /** Returns the limit that has this number. */
    public static Limit named(Grid grid, int limit) {
        return new Limit(grid.lines().get(limit / 2).id(), sign(limit) > 0 ? Direction.FORWARD : Direction.BACKWARD);
    }

    /** Returns the numbers of some limits. */
    public static BitSet of(Grid grid, Collection<Limit> limits) {
        BitSet numbers = new BitSet();
        limits.forEach(limit -> numbers.set(number(grid.lineIndex(limit.line()), limit.direction())));
        return numbers;
    }

    /** Returns the numbers of all limits that are finite. */
    public static BitSet all(Grid grid) {
        BitSet numbers = new BitSet();
        for (int line = 0; line < grid.lines().size(); line++) {
            numbers.set(2 * line, 2 * line + 2, grid.lines().get(line).isLimited());
        }
        return numbers;
    }
}
