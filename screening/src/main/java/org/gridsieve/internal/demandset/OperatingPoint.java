package org.gridsieve.internal.demandset;

import java.util.stream.IntStream;

/**
 * An operating point.
 *
 * @param outputs a value for each column of the units
 * @param coordinates a value for each column of the demand set
 * @param support the columns whose coordinate is not zero, which under the hull are few
 */
public record OperatingPoint(double[] outputs, double[] coordinates, int[] support) {
    /** Finds the support. */
    public OperatingPoint(double[] outputs, double[] coordinates) {
        this(
                outputs,
                coordinates,
                IntStream.range(0, coordinates.length)
                        .filter(j -> coordinates[j] != 0)
                        .toArray());
    }

    /** Returns the inner product of the coordinates with a coefficient for each column. */
    public double weigh(double[] coefficients) {
        double sum = 0;
        for (int column : support) {
            sum += coefficients[column] * coordinates[column];
        }
        return sum;
    }
}
