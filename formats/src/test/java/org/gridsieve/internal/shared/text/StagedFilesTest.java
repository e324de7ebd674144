package org.gridsieve.internal.shared.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFilesTest {
    @TempDir
    Path folder;

    @Test
    void filesAppearOnlyOnCommit() throws IOException {
        Path earlier = Files.writeString(folder.resolve("a"), "old");
        try (StagedFiles files = StagedFiles.in(folder)) {
            try (OutputStream out = files.open("a")) {
                out.write('1');
            }
            files.open("b").write('2');
            assertThat(earlier).hasContent("old");
            assertThat(folder.resolve("b")).doesNotExist();
            files.commit();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
        assertThat(earlier).hasContent("1");
        assertThat(folder.resolve("b")).hasContent("2");
    }

    @Test
    void withoutACommitNothingIsLeft() throws IOException {
        try (StagedFiles files = StagedFiles.in(folder.resolve("new/deeper"))) {
            files.open("a").write('1');
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailedWriteNamesTheFileAndKeepsTheEarlierOne() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");

        assertThatThrownBy(() -> StagedFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage("cannot write " + file + ": No space left on device");
        assertThat(folder.toFile().list()).containsExactly("a");
        assertThat(file).hasContent("old");
    }

    @Test
    void whatIsInTheWayIsFoundAtOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        Path inner = Files.createDirectory(folder.resolve("inner"));

        assertThatThrownBy(() -> StagedFiles.in(file.resolve("out")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageEndingWith(file + " is in the way");
        try (StagedFiles files = StagedFiles.in(folder)) {
            assertThatThrownBy(() -> files.open("inner")).hasMessage("cannot write " + inner + ": it is a folder");
        }
    }

    @Test
    void sweepsLeftoversButNotFilesInUse() throws IOException {
        Path leftover = Files.writeString(folder.resolve(".gridsieve-killed.part"), "half");
        Path busy = Files.writeString(folder.resolve(".gridsieve-running.part"), "half");
        try (FileChannel other = FileChannel.open(busy, StandardOpenOption.WRITE);
                FileLock lock = other.lock();
                StagedFiles files = StagedFiles.in(folder)) {
            files.open("a").write('1');
            StagedFiles.write(folder.resolve("b"), out -> out.write('2'));
            files.commit();
            assertThat(lock.isValid()).isTrue();
        }
        assertThat(leftover).doesNotExist();
        assertThat(busy).exists();
        assertThat(folder.resolve("a")).hasContent("1");
    }

    @Test
    void anInterruptedThreadCanStillSave() {
        Thread.currentThread().interrupt();
        try {
            StagedFiles.write(folder.resolve("a"), out -> out.write('1'));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder.resolve("a")).hasContent("1");
    }
}
