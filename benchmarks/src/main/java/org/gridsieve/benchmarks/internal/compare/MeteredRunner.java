package org.gridsieve.benchmarks.internal.compare;

import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.gridsieve.run.Task;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.run.ThreadRunner;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Usage;

/** Runs tasks on threads of this process, and adds up what their solvers do. */
public final class MeteredRunner implements TaskRunner {
    private final ThreadRunner threads;
    private final AtomicReference<Usage> usage = new AtomicReference<>(Usage.NONE);

    /** Uses so many threads. */
    public MeteredRunner(SolverFactory solver, int threads) {
        this.threads = new ThreadRunner(solver, threads);
    }

    /** Returns the work so far. */
    public Usage usage() {
        return Objects.requireNonNull(usage.get());
    }

    @Override
    public SolverFactory solver() {
        return threads.solver();
    }

    @Override
    public int tasksInThisProcess() {
        return threads.tasksInThisProcess();
    }

    @Override
    public <R extends Serializable> void run(Iterator<? extends Task<R>> tasks, Consumer<? super R> results) {
        threads.run(Iterators.transform(tasks, this::metered), results);
    }

    private <R extends Serializable> Task<R> metered(Task<R> task) {
        return solver -> {
            Usage before = solver.usage();
            R result = task.run(solver);
            usage.accumulateAndGet(solver.usage().minus(before), Usage::plus);
            return result;
        };
    }
}
