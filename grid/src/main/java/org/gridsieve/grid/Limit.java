package org.gridsieve.grid;

import java.io.Serializable;

/**
 * The bound on one line's flow in one direction.
 *
 * @param line the line's id
 * @param direction the way that is bounded
 */
public record Limit(String line, Direction direction) implements Serializable {
    /** Returns the line's id followed by {@code +} for forward or {@code -} for backward. */
    @Override
    public String toString() {
        return line + (direction == Direction.FORWARD ? "+" : "-");
    }
}
