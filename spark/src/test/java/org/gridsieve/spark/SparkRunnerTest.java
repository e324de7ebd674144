package org.gridsieve.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.gridsieve.grid.InputException;
import org.gridsieve.run.Task;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.Solvers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In local mode the tasks run in this process, so static fields can steer and observe them. */
class SparkRunnerTest {
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";
    private static final int PATIENCE_SECONDS = 60;
    private static final List<Broadcast<?>> BROADCASTS = new ArrayList<>();

    private static JavaSparkContext spark;
    private static TaskRunner runner;
    private static volatile int cores;
    private static volatile Thread caller;
    private static volatile CountDownLatch signal;

    @BeforeAll
    static void start() {
        SparkConf conf = new SparkConf()
                .setMaster("local[2]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.rpc.message.maxSize", "1");
        spark = new JavaSparkContext(conf) {
            @Override
            public Integer defaultParallelism() {
                return cores;
            }

            @Override
            public <T> Broadcast<T> broadcast(T value) {
                Broadcast<T> broadcast = super.broadcast(value);
                BROADCASTS.add(broadcast);
                return broadcast;
            }
        };
        runner = new SparkRunner(spark, Solvers.load().named("highs"));
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @BeforeEach
    void reset() {
        cores = 2;
        caller = Thread.currentThread();
        signal = new CountDownLatch(1);
        BROADCASTS.clear();
        spark.setLocalProperty(INTERRUPT_ON_CANCEL, null);
    }

    private static boolean isSignalled() {
        return Uninterruptibles.awaitUninterruptibly(signal, PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private static <R extends Serializable> List<R> results(TaskRunner on, Iterator<Task<R>> tasks) {
        List<R> results = new ArrayList<>();
        on.run(tasks, results::add);
        return results;
    }

    private static Iterator<Task<Integer>> counting(int count) {
        return IntStream.range(0, count)
                .<Task<Integer>>mapToObj(k -> solver -> k)
                .iterator();
    }

    @Test
    void resultsComeInOrderAcrossManyJobs() {
        assertThat(results(runner, counting(100)))
                .isEqualTo(IntStream.range(0, 100).boxed().toList());
    }

    @Test
    void anInterruptReachesTheRunningTasks() {
        Task<Integer> task = solver -> {
            caller.interrupt();
            try {
                TimeUnit.SECONDS.sleep(2L * PATIENCE_SECONDS);
            } catch (InterruptedException e) {
                signal.countDown();
            }
            return 0;
        };

        assertThatThrownBy(() -> results(runner, List.of(task).iterator())).isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(isSignalled()).isTrue();
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "false")
    void theCallersPropertyIsPutBack(String value) {
        spark.setLocalProperty(INTERRUPT_ON_CANCEL, value);

        results(runner, counting(1));

        assertThat(spark.getLocalProperty(INTERRUPT_ON_CANCEL)).isEqualTo(value);
    }

    @Test
    void coresThatRegisterDuringAJobAreGivenTasks() {
        Task<Boolean> first = solver -> {
            cores = 4;
            return isSignalled();
        };
        // The last task lies beyond the window of two cores, and the first does not end before it has run.
        Task<Boolean> last = solver -> {
            signal.countDown();
            return true;
        };
        Iterator<Task<Boolean>> tasks = IntStream.range(0, 40)
                .<Task<Boolean>>mapToObj(k -> k == 0 ? first : k == 39 ? last : solver -> true)
                .iterator();

        assertThat(results(runner, tasks)).hasSize(40).containsOnly(true);
    }

    @Test
    void aSlowTaskHoldsBackNoUnorderedResult() {
        List<Task<String>> tasks = List.of(solver -> isSignalled() ? "slow" : "stuck", solver -> "quick");
        List<String> results = new ArrayList<>();

        runner.runUnordered(tasks.iterator(), result -> {
            results.add(result);
            signal.countDown();
        });

        assertThat(results).containsExactly("quick", "slow");
    }

    @Test
    void largeTasksAreBroadcastAFewAtATimeAndFreed() {
        int bytes = (int) (Runtime.getRuntime().maxMemory() / 40);
        AtomicInteger mostAlive = new AtomicInteger();
        Iterator<Task<Integer>> tasks = IntStream.range(0, 12)
                .<Task<Integer>>mapToObj(k -> {
                    mostAlive.accumulateAndGet(
                            (int) BROADCASTS.stream().filter(Broadcast::isValid).count() + 1, Math::max);
                    byte[] load = new byte[bytes];
                    return solver -> load.length;
                })
                .iterator();

        assertThat(results(runner, tasks)).hasSize(12).containsOnly(bytes);

        assertThat(BROADCASTS).hasSize(12).noneMatch(Broadcast::isValid);
        assertThat(mostAlive).hasValueLessThanOrEqualTo(4);
    }

    @Test
    void aTasksRefusalIsThrownAsOnThreads() {
        Task<Integer> task = solver -> {
            throw new InputException("the grid is faulty");
        };

        assertThatThrownBy(() -> results(runner, List.of(task).iterator()))
                .isInstanceOf(InputException.class)
                .hasMessage("the grid is faulty");
    }

    @Test
    void aJobThatSparkGivesUpIsOneLine() {
        Task<Integer> task = solver -> {
            throw new IllegalStateException("broken");
        };

        assertThatThrownBy(() -> results(runner, List.of(task).iterator()))
                .isInstanceOf(SolverException.class)
                .hasMessageMatching("Spark gave up the job: .*broken");
    }

    @Test
    void aMissingSolverIsExplainedByItsBackend() {
        TaskRunner absent = new SparkRunner(spark, Solvers.load().named("absent"));

        assertThatThrownBy(() -> results(absent, counting(3)))
                .isInstanceOf(SolverException.class)
                .hasMessageStartingWith("no executor can load the solver")
                .hasMessageEndingWith(AbsentProvider.EXPLANATION);
    }
}
