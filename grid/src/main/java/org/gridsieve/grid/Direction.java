package org.gridsieve.grid;

/** One of the two ways along a line. */
public enum Direction {
    /** From the line's {@code from} bus to its {@code to} bus. */
    FORWARD,
    /** The other way. */
    BACKWARD;

    /** Returns the sign of a flow in this direction. */
    public int sign() {
        return this == FORWARD ? 1 : -1;
    }
}
