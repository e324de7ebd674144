package org.gridsieve.spark;

import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.gridsieve.run.Shared;
import org.gridsieve.run.Task;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;

/**
 * Runs the same tasks as the local threads do, one for each Spark task, so the results are the same too. Tasks are pure,
 * which makes Spark's retries harmless. Each executor finds the backend by its name.
 */
public final class SparkRunner implements TaskRunner {
    /** A job has this many tasks for each core, so that few cores idle at its end and its results still fit the driver. */
    private static final int TASKS_PER_CORE = 16;

    private final JavaSparkContext spark;
    private final SolverFactory solver;

    /** Runs on a context that the caller owns and stops. */
    public SparkRunner(JavaSparkContext spark, SolverFactory solver) {
        this.spark = spark;
        this.solver = solver;
    }

    @Override
    public SolverFactory solver() {
        return solver;
    }

    @Override
    public int tasksInThisProcess() {
        return spark.isLocal() ? spark.defaultParallelism() : 1;
    }

    @Override
    public <T extends Serializable> Shared<T> share(T input) {
        Broadcast<T> broadcast = spark.broadcast(input);
        return broadcast::value;
    }

    @Override
    public <R extends Serializable> void run(Iterator<? extends Task<R>> tasks, Consumer<? super R> results) {
        Settings settings = solver.settings();
        while (tasks.hasNext()) {
            List<Task<R>> batch = new ArrayList<>();
            Iterators.addAll(batch, Iterators.limit(tasks, TASKS_PER_CORE * spark.defaultParallelism()));
            JavaFutureAction<List<Reply<R>>> job = spark.parallelize(batch, batch.size())
                    .map(task -> Reply.to(task, settings))
                    .collectAsync();
            try {
                job.get().forEach(reply -> results.accept(reply.get()));
            } catch (InterruptedException e) {
                job.cancel(true);
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            } catch (ExecutionException e) {
                throw new SolverException(
                        "Spark gave up the job: "
                                + String.valueOf(e.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse(""),
                        e);
            }
        }
    }
}
