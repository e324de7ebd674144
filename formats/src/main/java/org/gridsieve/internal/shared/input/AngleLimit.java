package org.gridsieve.internal.shared.input;

import org.gridsieve.grid.Line;

/**
 * Bounds on the angle at a line's {@code from} bus less that at its {@code to} bus.
 *
 * @param position the line's position in the grid
 * @param line the line, whose susceptance is in MW per radian
 * @param least in degrees; may be minus infinity
 * @param most in degrees; may be infinity
 */
public record AngleLimit(int position, Line line, double least, double most) {
    private static final double TOLERANCE = 1e-4;

    /** Returns the angle difference at a flow, in degrees. */
    public double angleAt(double flow) {
        return Math.toDegrees(flow / line.susceptance() + line.phaseShift());
    }

    /** Returns whether a flow breaks the limit. */
    public boolean isBrokenBy(double flow) {
        return angleAt(flow) < least - TOLERANCE || angleAt(flow) > most + TOLERANCE;
    }
}
