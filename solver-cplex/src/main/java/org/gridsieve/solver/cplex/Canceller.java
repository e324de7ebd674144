package org.gridsieve.solver.cplex;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.gridsieve.solver.SolveOptions;

/** Polls for cancellation during one solve, because CPLEX's aborter must be told rather than asks. */
final class Canceller {
    private static final long PERIOD_MILLIS = 20;
    private static final ScheduledThreadPoolExecutor TIMER = timer();

    private final SolveOptions options;
    private final Runnable abort;
    private boolean finished;

    private Canceller(SolveOptions options, Runnable abort) {
        this.options = options;
        this.abort = abort;
    }

    static boolean during(SolveOptions options, Runnable abort, BooleanSupplier solve) {
        Canceller canceller = new Canceller(options, abort);
        Future<?> polling =
                TIMER.scheduleWithFixedDelay(canceller::poll, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        try {
            return solve.getAsBoolean();
        } finally {
            polling.cancel(false);
            canceller.finish();
        }
    }

    private synchronized void poll() {
        if (!finished && options.isCancelled()) {
            abort.run();
        }
    }

    /** Waits for a poll under way, which could otherwise abort the next solve. */
    private synchronized void finish() {
        finished = true;
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "cplex-canceller");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        return timer;
    }
}
