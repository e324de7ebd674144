package org.gridsieve.scheduling.internal.search;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The threads on which a search runs its solvers. They never keep the process alive, since a solver may be slow to hear that it is to stop. */
public final class SolverThreads implements AutoCloseable {
    private final int threads;
    private final ExecutorService pool = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("gridsieve-search-%d")
            .build());
    private final Queue<Future<?>> jobs = new ConcurrentLinkedQueue<>();

    /** Allows so many jobs at once. */
    public SolverThreads(int threads) {
        this.threads = threads;
    }

    /** Starts a job on a thread of its own. */
    public void start(Runnable job) {
        jobs.add(pool.submit(job));
    }

    /** Returns whether every job has ended. */
    public boolean isIdle() {
        return jobs.stream().allMatch(Future::isDone);
    }

    /** Throws what the first failed job threw, if one has failed. */
    public void rethrow() {
        for (Future<?> job : jobs) {
            try {
                if (job.isDone()) {
                    Futures.getDone(job);
                }
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                Throwables.throwIfUnchecked(cause);
                throw new IllegalStateException(cause);
            }
        }
    }

    boolean hasSpare() {
        return threads > 1;
    }

    /** Runs a job beside the caller if there is a thread to spare, and otherwise at once. */
    public void aside(Runnable job) {
        if (hasSpare()) {
            start(job);
        } else {
            job.run();
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
