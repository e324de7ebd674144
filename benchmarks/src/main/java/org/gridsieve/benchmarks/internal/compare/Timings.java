package org.gridsieve.benchmarks.internal.compare;

import java.util.Collections;
import java.util.List;
import com.google.common.math.Quantiles;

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
