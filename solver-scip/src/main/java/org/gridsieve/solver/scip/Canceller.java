package org.gridsieve.solver.scip;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.gridsieve.solver.SolveOptions;

/** Watches one solve from another thread and interrupts it once it is cancelled, as SoPlex has no callback to ask. */
final class Canceller {
    private static final long PERIOD_MILLIS = 20;
    private static final ScheduledThreadPoolExecutor TIMER = timer();

    private final SolveOptions options;
    private final Runnable interrupt;
    private boolean finished;
    private boolean fired;

    Canceller(SolveOptions options, Runnable interrupt) {
        this.options = options;
        this.interrupt = interrupt;
    }

    /** Runs the solve and returns its code. No interrupt is sent afterwards, so the solver may then be freed. */
    int during(IntSupplier solve) {
        Future<?> polling =
                TIMER.scheduleWithFixedDelay(this::poll, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        try {
            return solve.getAsInt();
        } finally {
            polling.cancel(false);
            finish();
        }
    }

    synchronized boolean fired() {
        return fired;
    }

    private synchronized void finish() {
        finished = true;
    }

    /** The interrupt is repeated, because SCIP forgets one that comes just before it starts. */
    private synchronized void poll() {
        if (!finished && (fired || options.isCancelled())) {
            fired = true;
            interrupt.run();
        }
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "gridsieve-scip-canceller");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(1, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }
}
