package org.gridsieve.benchmarks.internal.compare;

import java.io.Serializable;
import java.time.Duration;

/**
 * What every run may use.
 *
 * @param time its wall-clock time
 * @param threads the threads of a case or a day
 */
public record RunLimits(Duration time, int threads) implements Serializable {
    double seconds() {
        return time.toMillis() / 1e3;
    }
}
