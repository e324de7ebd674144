package org.gridsieve.benchmarks.result;

/**
 * How much of the data the experiments use. Samples are evenly spaced.
 *
 * @param history the most past periods
 * @param test the most test periods
 * @param fixedLoad the most test periods of the first experiment, which screens for each
 * @param timed the most periods on which the slow MILP routes are timed
 * @param outages the most outages
 */
public record SampleSizes(int history, int test, int fixedLoad, int timed, int outages) {
    /** A first look. */
    public static final SampleSizes QUICK = new SampleSizes(400, 80, 4, 2, 4);

    /** All the history, all test periods and all given outages. */
    public static final SampleSizes FULL =
            new SampleSizes(Integer.MAX_VALUE, Integer.MAX_VALUE, 48, 8, Integer.MAX_VALUE);
}
