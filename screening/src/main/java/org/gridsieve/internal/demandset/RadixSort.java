package org.gridsieve.internal.demandset;

/** Orders columns by a coefficient, to the precision of a float. It runs for every limit, so it is a radix sort. */
final class RadixSort {
    private static final int DIGIT = 8;
    private static final int MASK = (1 << DIGIT) - 1;

    private RadixSort() {}

    /** Returns the positions of {@code sign × values} from the largest to the smallest. */
    static int[] descending(double[] values, int sign) {
        int count = values.length;
        long[] items = new long[count];
        int[][] starts = new int[Integer.SIZE / DIGIT][MASK + 2];
        for (int i = 0; i < count; i++) {
            int bits = Float.floatToRawIntBits((float) (-sign * values[i]));
            // As unsigned integers, these keys rise with the floats.
            int key = bits ^ (bits >> 31 | Integer.MIN_VALUE);
            items[i] = (long) key << Integer.SIZE | i;
            for (int pass = 0; pass < starts.length; pass++) {
                starts[pass][(key >>> (DIGIT * pass) & MASK) + 1]++;
            }
        }
        long[] sorted = new long[count];
        for (int pass = 0; pass < starts.length; pass++) {
            int[] next = starts[pass];
            for (int digit = 0; digit <= MASK; digit++) {
                next[digit + 1] += next[digit];
            }
            int shift = Integer.SIZE + DIGIT * pass;
            for (long item : items) {
                sorted[next[(int) (item >>> shift) & MASK]++] = item;
            }
            long[] spare = items;
            items = sorted;
            sorted = spare;
        }
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = (int) items[i];
        }
        return order;
    }
}
