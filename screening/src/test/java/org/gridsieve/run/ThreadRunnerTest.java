package org.gridsieve.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gridsieve.grid.InputException;
import org.gridsieve.testing.Backends;
import org.junit.jupiter.api.Test;

class ThreadRunnerTest {
    @Test
    void resultsComeInOrderWhicheverFinishesFirst() {
        CompletableFuture<String> second = new CompletableFuture<>();
        List<String> results = new ArrayList<>();
        List<Task<String>> tasks =
                List.of(solver -> "after " + second.join(), solver -> second.complete("second") ? "second" : "");

        Backends.RUNNER.run(tasks.iterator(), results::add);

        assertThat(results).containsExactly("after second", "second");
    }

    @Test
    void aTasksExceptionEndsTheRun() {
        Task<String> failing = solver -> {
            throw new InputException("bad");
        };

        assertThatThrownBy(
                        () -> Backends.RUNNER.run(Stream.generate(() -> failing).iterator(), result -> {}))
                .isInstanceOf(InputException.class);
    }

    @Test
    void anInterruptCancelsTheRun() {
        Task<String> task = solver -> "";

        assertThatThrownBy(() ->
                        Backends.RUNNER.run(Stream.generate(() -> task).iterator(), result -> Thread.currentThread()
                                .interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
