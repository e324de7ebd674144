package org.gridsieve.benchmarks.result;

/**
 * One measurement. A number that does not apply is NaN.
 *
 * @param work what was measured
 * @param seconds its time
 * @param megabytes its peak resident memory, where it ran in a process of its own
 * @param baseline what it is compared with, and any remarks
 * @param baselineSeconds the baseline's time
 */
public record Figure(String work, double seconds, double megabytes, String baseline, double baselineSeconds) {
    /** Returns this measurement beside a baseline. One that failed keeps its remark. */
    public Figure against(String name, double time) {
        return Double.isNaN(seconds) ? this : new Figure(work, seconds, megabytes, name, time);
    }

    /** Returns how many times as long the baseline takes. */
    public double speedUp() {
        return baselineSeconds / seconds;
    }
}
