package org.gridsieve.internal.budget;

import java.util.Arrays;

/** The upper convex hull of points in the plane, by Andrew's monotone chain. */
public final class UpperHull {
    private UpperHull() {}

    /** Returns the hull's vertices from left to right, of the points {@code first} to {@code end − 1}, sorted by x. */
    public static int[] of(double[] x, double[] y, int first, int end) {
        int[] hull = new int[16];
        int size = 0;
        for (int point = first; point < end; point++) {
            if (size > 0 && x[point] == x[hull[size - 1]]) {
                if (y[point] <= y[hull[size - 1]]) {
                    continue;
                }
                size--;
            }
            while (size >= 2) {
                int a = hull[size - 2];
                int b = hull[size - 1];
                if ((y[b] - y[a]) * (x[point] - x[a]) > (y[point] - y[a]) * (x[b] - x[a])) {
                    break;
                }
                size--;
            }
            if (size == hull.length) {
                hull = Arrays.copyOf(hull, 2 * size);
            }
            hull[size++] = point;
        }
        return Arrays.copyOf(hull, size);
    }
}
