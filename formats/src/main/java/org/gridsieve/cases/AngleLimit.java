package org.gridsieve.cases;

/**
 * Bounds on the angle at a line's {@code from} bus less that at its {@code to} bus. The line's susceptance must be in MW per radian.
 *
 * @param line the line's id
 * @param least in degrees; may be minus infinity
 * @param most in degrees; may be infinity
 */
public record AngleLimit(String line, double least, double most) {}
