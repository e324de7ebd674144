package org.gridsieve.solver.scip;

import org.gridsieve.solver.SolveOptions;

/** A time limit in seconds that counts from an instant of {@link System#nanoTime}. */
record Deadline(long begun, double seconds) {
    static Deadline after(double seconds) {
        return new Deadline(System.nanoTime(), seconds);
    }

    static Deadline of(SolveOptions options) {
        return after(options.timeLimit()
                .map(time -> time.getSeconds() + time.getNano() / 1e9)
                .orElse(Scip.INFINITY));
    }

    /** Returns the seconds that are left, but never zero, which the LP interface does not accept. */
    double remaining() {
        return Math.max(seconds - (System.nanoTime() - begun) / 1e9, 1e-9);
    }
}
