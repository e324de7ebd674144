package org.gridsieve.internal.shared.physics;

/** Loops over dense vectors, kept simple enough for the compiler to vectorise. */
public final class Vectors {
    private Vectors() {}

    /** Returns the inner product. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds {@code factor × source} to the target. */
    public static void add(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Returns the largest {@code coefficients · x} for x within bounds. */
    public static double maximum(double[] coefficients, double[] lower, double[] upper) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += Math.max(coefficients[i] * lower[i], coefficients[i] * upper[i]);
        }
        return sum;
    }

    /** Multiplies the entries from {@code first} up to {@code end} by a factor. */
    public static void scale(double[] target, int first, int end, double factor) {
        for (int i = factor == 1 ? end : first; i < end; i++) {
            target[i] *= factor;
        }
    }
}
