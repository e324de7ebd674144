package org.gridsieve.internal.shared.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
    @Test
    void charactersMaySpanTheBuffers(@TempDir Path folder) throws IOException {
        String text = "aé€𝄞.".repeat(40_000);
        Path file = Files.writeString(folder.resolve("text.csv"), text);
        Writer read = new StringWriter();

        try (Reader in = TextFiles.open(file)) {
            in.transferTo(read);
        }

        assertThat(read).hasToString(text);
        assertThat(TextFiles.isLegacy(file)).isFalse();
    }
}
