package org.gridsieve.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.gridsieve.grid.InputException;
import org.gridsieve.run.Task;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * A task's result, or a refusal that no retry would cure. That reaches the driver as the exception which a local run
 * would throw, not as a Spark failure.
 */
record Reply<R extends Serializable>(
        @Nullable R result, @Nullable RuntimeException refusal) implements Serializable {
    /** Plug-ins get their class loaders once on each executor, since a native library cannot be loaded twice. */
    private static final Map<Settings, SolverFactory> BACKENDS = new ConcurrentHashMap<>();

    /** Runs a task on an executor. */
    static <R extends Serializable> Reply<R> to(Task<R> task, Settings settings) {
        try (Solver solver = BACKENDS.computeIfAbsent(
                        settings, key -> Solvers.load(key).configured())
                .open()) {
            R result = task.run(solver);
            // An executor that is shutting down interrupts its tasks, and what a cancelled solve leaves is no result.
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            return new Reply<>(result, null);
        } catch (SolverException | IllegalArgumentException e) {
            return new Reply<>(null, new SolverException("on an executor, " + e.getMessage()));
        } catch (InputException e) {
            return new Reply<>(null, e);
        }
    }

    R get() {
        if (refusal != null) {
            throw refusal;
        }
        return Objects.requireNonNull(result);
    }
}
