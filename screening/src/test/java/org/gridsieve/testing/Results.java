package org.gridsieve.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.internal.shared.resume.Checkpoints;
import org.gridsieve.io.ScreeningFiles;

/** Compares the files of two runs, which may differ in their timings alone. */
public final class Results {
    private Results() {}

    public static void assertSameSchedules(Path actual, Path expected) {
        assertThat(periods(actual)).isNotEmpty().isEqualTo(periods(expected));
        assertThat(actual.resolve("dispatch.csv")).hasSameBinaryContentAs(expected.resolve("dispatch.csv"));
        assertThat(actual.resolve("flows.csv")).hasSameBinaryContentAs(expected.resolve("flows.csv"));
    }

    public static void assertSameScreening(Path actual, Path expected) {
        assertThat(actual.resolve("limits.csv")).hasSameBinaryContentAs(expected.resolve("limits.csv"));
        assertThat(ScreeningFiles.read(actual)
                        .topologies()
                        .equals(ScreeningFiles.read(expected).topologies()))
                .as("the same proofs")
                .isTrue();
    }

    /** Returns whether a command has checkpoints on the disk. */
    public static boolean hasCheckpoints(Path out, String command) {
        File[] files = out.resolve(Checkpoints.PREFIX + command).toFile().listFiles();
        return files != null && Arrays.stream(files).anyMatch(file -> file.length() > 2000);
    }

    private static List<List<String>> periods(Path folder) {
        return RealData.table(folder.resolve("periods.csv")).stream()
                .map(row -> Stream.of("period", "status", "cost", "gap", "explanation")
                        .map(row::get)
                        .toList())
                .toList();
    }
}
