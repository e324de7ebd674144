package org.gridsieve.benchmarks.result;

import com.google.common.math.Quantiles;
import java.util.Collections;
import java.util.List;

/**
 * The seconds of repeated runs. With no runs, each summary is NaN.
 *
 * @param seconds one for each run
 */
public record Timings(List<Double> seconds) {
    /** Returns the median. */
    public double median() {
        return seconds.isEmpty() ? Double.NaN : Quantiles.median().compute(seconds);
    }

    /** Returns the slowest run less the fastest. */
    public double spread() {
        return seconds.isEmpty() ? Double.NaN : Collections.max(seconds) - Collections.min(seconds);
    }
}
