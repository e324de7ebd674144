package org.gridsieve.benchmarks.internal.compare;

import java.io.Serializable;
import org.gridsieve.benchmarks.result.Run;

/** An answer with what it took. */
public record Attempt(Answer answer, double seconds, long calls, long failures, double solverSeconds, double megabytes)
        implements Serializable {
    /** Returns that of a process which did not report. */
    static Attempt lost(Run.Status status, String note) {
        return new Attempt(Answer.of(status, note), Double.NaN, 0, 0, Double.NaN, Double.NaN);
    }
}
