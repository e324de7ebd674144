package org.gridsieve.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HighsLibraryTest {
    private static final int SHT_DYNAMIC = 6;
    private static final long DT_NEEDED = 1;
    private static final long DT_INIT = 12;
    private static final long DT_RPATH = 15;
    private static final long DT_RUNPATH = 29;

    @ParameterizedTest
    @ValueSource(strings = {"x86-64", "aarch64"})
    void linuxLibraryHasNoSearchPath(String processor) throws IOException {
        try (InputStream in = HighsLibrary.class.getResourceAsStream("ortools-linux-" + processor + "/libhighs.so.1")) {
            assertThat(dynamicTags(ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN)))
                    .contains(DT_NEEDED, DT_INIT)
                    .doesNotContain(DT_RPATH, DT_RUNPATH);
        }
    }

    /** Goes by the section headers, whereas the build goes by the program headers. */
    private static List<Long> dynamicTags(ByteBuffer elf) {
        int section = IntStream.range(0, elf.getShort(60))
                .map(k -> (int) elf.getLong(40) + k * elf.getShort(58))
                .filter(header -> elf.getInt(header + 4) == SHT_DYNAMIC)
                .findFirst()
                .orElseThrow();
        return IntStream.iterate((int) elf.getLong(section + 24), at -> at + 16)
                .mapToObj(elf::getLong)
                .takeWhile(tag -> tag != 0)
                .toList();
    }
}
