package org.gridsieve.day;

import java.io.Serializable;
import java.util.List;
import org.gridsieve.grid.InputException;

/**
 * What a thermal unit costs in a step in which it is on: a convex, piecewise linear function of its output.
 *
 * @param minimum the least output
 * @param costAtMinimum the cost of that output
 * @param pieces the stretches of output above it, in order
 */
public record CostCurve(double minimum, double costAtMinimum, List<Piece> pieces) implements Serializable {
    /**
     * One straight stretch of the curve.
     *
     * @param width in MW
     * @param slope the cost of each of them
     */
    public record Piece(double width, double slope) implements Serializable {}

    /** Refuses a curve that is not finite or not convex, with an {@link InputException}. */
    public CostCurve {
        pieces = List.copyOf(pieces);
        Rules.require(Double.isFinite(minimum + costAtMinimum), "a cost curve must be finite");
        double before = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            Rules.require(Double.isFinite(piece.width() + piece.slope()), "a cost curve must be finite");
            Rules.require(piece.width() > 0, "each piece of a cost curve must have a width above 0");
            Rules.require(piece.slope() >= before, "the slopes of a cost curve must not fall");
            before = piece.slope();
        }
    }

    /** Returns the most output. */
    public double maximum() {
        double output = minimum;
        for (Piece piece : pieces) {
            output += piece.width();
        }
        return output;
    }
}
