package org.gridsieve.cli.combinations;

import static org.junit.jupiter.api.Assertions.assertAll;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands on small cases that combine features at random, and holds their files against brute force. */
class CombinationsTest {
    private static final Solvers SOLVERS = Solvers.load();
    private static final List<String> BACKENDS = SOLVERS.all().stream()
            .filter(CombinationsTest::isInstalled)
            .map(SolverFactory::name)
            .toList();

    static LongStream seeds() {
        long first = Long.getLong("combinations.first", 1);
        return LongStream.range(first, first + Long.getLong("combinations.count", 60));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyCommandAgreesWithBruteForce(long seed) throws IOException {
        Path folder = Path.of("target", "combinations", Long.toString(seed)).toAbsolutePath();
        delete(folder);
        Draw draw = new Draw(
                seed, List.of(System.getProperty("combinations.without", "").split(",", -1)));
        try (Solver oracle = SOLVERS.named("highs").open()) {
            Trial trial = new Trial(draw, folder, BACKENDS, oracle);
            try {
                check(trial);
            } catch (AssertionError e) {
                throw new AssertionError(
                        String.format(
                                "seed %d with %s%nThe files are in %s%n%s%n%s",
                                seed, draw.features, folder, String.join("\n", trial.commands), e.getMessage()),
                        e);
            }
        }
        delete(folder);
    }

    private static void check(Trial trial) {
        ScreeningChecks screening = new ScreeningChecks(trial);
        ExportChecks exports = new ExportChecks(trial, screening);
        assertAll(
                screening::run,
                new SolveChecks(trial, screening)::run,
                new ScheduleChecks(trial, screening)::run,
                new DayScreeningChecks(trial)::run,
                () -> {
                    if (screening.written) {
                        // The name of the library that reads the model is that of Linux.
                        assertAll(
                                exports::checkFactors,
                                exports::checkMatpower,
                                Platform.isLinux() ? exports::checkModel : () -> {});
                    }
                });
    }

    private static boolean isInstalled(SolverFactory backend) {
        try {
            backend.open().close();
            return true;
        } catch (SolverException e) {
            return false;
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
