package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.testing.RealData;

/** A folder in which a test writes inputs and runs commands. A word that starts with {@code /} names a file in it. */
record Workspace(Path folder) {
    /** Writes a file whose lines are parted by bars. */
    Workspace with(String name, String lines) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), lines.replace('|', '\n') + "\n");
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Run run(String command) {
        return Run.of(Stream.of(command.split(" "))
                .map(word -> word.startsWith("/") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }

    /** Runs a command that must succeed. */
    Run ok(String command) {
        Run run = run(command);
        assertThat(run.code()).as(run.out() + run.err()).isZero();
        return run;
    }

    List<String> column(String file, String name) {
        return RealData.table(folder.resolve(file)).stream()
                .map(row -> row.get(name))
                .toList();
    }
}
