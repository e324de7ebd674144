package org.gridsieve.internal.shared.input;

import com.google.common.math.DoubleMath;
import org.gridsieve.grid.InputException;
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

    /** Returns the line with its capacity lowered to the flow at this limit. A rating bounds both directions alike, and so must this. */
    Line asRating() {
        double oneWay = Math.abs(line.susceptance() * (Math.toRadians(most) - line.phaseShift()));
        double otherWay = Math.abs(line.susceptance() * (Math.toRadians(least) - line.phaseShift()));
        double capacity = Math.min(line.capacity(), oneWay);
        if (isBrokenBy(0) || !DoubleMath.fuzzyEquals(capacity, Math.min(line.capacity(), otherWay), TOLERANCE)) {
            throw new InputException(
                    "the angle limits of line " + line.id()
                            + " differ by direction, so they cannot be kept as a rating; make them alike, or leave out --angle-limits");
        }
        return new Line(
                line.id(),
                line.from(),
                line.to(),
                line.susceptance(),
                capacity,
                line.phaseShift(),
                line.emergency(),
                line.nominal());
    }

    /** Returns whether a flow breaks the limit. */
    public boolean isBrokenBy(double flow) {
        return angleAt(flow) < least - TOLERANCE || angleAt(flow) > most + TOLERANCE;
    }
}
