package org.gridsieve.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.gridsieve.cases.Remark;
import org.gridsieve.grid.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path folder;

    @Test
    void filesAppearOnlyOnCommit() throws IOException {
        Path earlier = Files.writeString(folder.resolve("a"), "old");
        try (ResultFolder files = ResultFolder.overwriting(folder)) {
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
        try (ResultFolder files = ResultFolder.overwriting(folder.resolve("new/deeper"))) {
            files.open("a").write('1');
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailedWriteNamesTheFileAndKeepsTheEarlierOne() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");

        assertThatThrownBy(() -> ResultFolder.overwrite(file, out -> {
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

        assertThatThrownBy(() -> ResultFolder.overwriting(file.resolve("out")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageEndingWith(file + " is in the way");
        try (ResultFolder files = ResultFolder.overwriting(folder)) {
            assertThatThrownBy(() -> files.open("inner")).hasMessage("cannot write " + inner + ": it is a folder");
        }
    }

    @Test
    void sweepsLeftoversButNotFilesInUse() throws IOException {
        Path leftover = Files.writeString(folder.resolve(".gridsieve-killed.part"), "half");
        Path busy = Files.writeString(folder.resolve(".gridsieve-running.part"), "half");
        try (FileChannel other = FileChannel.open(busy, StandardOpenOption.WRITE);
                FileLock lock = other.lock();
                ResultFolder files = ResultFolder.overwriting(folder)) {
            files.open("a").write('1');
            ResultFolder.overwrite(folder.resolve("b"), out -> out.write('2'));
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
            ResultFolder.overwrite(folder.resolve("a"), out -> out.write('1'));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder.resolve("a")).hasContent("1");
    }

    private List<Remark> write(String name, String content, Path... inputs) {
        List<Remark> remarks = new ArrayList<>();
        ResultFolder.write(
                folder.resolve(name),
                List.of(inputs),
                remarks::add,
                out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
        return remarks;
    }

    @Test
    void whatGridsieveWroteIsReplacedAndAnythingElseIsKeptAside() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "mine");
        assertThat(write("a.csv", "first"))
                .singleElement()
                .extracting(Remark::kind)
                .isEqualTo(Remark.Kind.MOVED_ASIDE);
        assertThat(write("b.csv", "other")).isEmpty();
        assertThat(write("a.csv", "second")).isEmpty();
        Files.writeString(folder.resolve("a.csv"), "edited");
        assertThat(write("a.csv", "third")).singleElement().asString().endsWith("a.csv.bak2");

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("a.csv", "a.csv.bak", "a.csv.bak2", "b.csv", ".gridsieve-made");
        assertThat(folder.resolve("a.csv")).hasContent("third");
        assertThat(folder.resolve("a.csv.bak")).hasContent("mine");
        assertThat(folder.resolve("a.csv.bak2")).hasContent("edited");
    }

    @Test
    void aFileThatWouldLoseNothingNeedsNoBackup() throws IOException {
        Files.writeString(folder.resolve("same"), "text");
        Files.writeString(folder.resolve("empty"), "");
        assertThat(write("same", "text")).isEmpty();
        assertThat(write("empty", "text")).isEmpty();
    }

    @Test
    void anInputIsRefusedUnderAnyName() throws IOException {
        write("a.csv", "first");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("a.csv"));
        assertThatThrownBy(() -> write("a.csv", "second", link))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one of the inputs");
        assertThat(folder.resolve("a.csv")).hasContent("first");
    }

    @Test
    void aWithdrawnFileIsDeletedOnlyIfGridsieveWroteIt() throws IOException {
        write("ours", "old");
        Files.writeString(folder.resolve("theirs"), "mine");
        try (ResultFolder results = ResultFolder.in(folder, remark -> {})) {
            results.withdraw("ours");
            results.withdraw("theirs");
            results.commit();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("theirs.bak", ".gridsieve-made");
    }
}
