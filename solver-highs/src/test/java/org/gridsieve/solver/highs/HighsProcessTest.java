package org.gridsieve.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: which library is bound, what C prints, and native memory. */
class HighsProcessTest {
    @TempDir
    Path folder;

    @Test
    void ownLibraryIsUsed() throws Exception {
        Path copy = Files.copy(Bundled.library(), folder.resolve(System.mapLibraryName("own")));
        assertThat(run("version", Map.of("GRIDSIEVE_HIGHS_LIBRARY", copy.toString())))
                .contains("1.12.0", "already uses " + copy);
    }

    @Test
    void fileThatIsNoLibraryIsExplained() throws Exception {
        Path text = Files.writeString(folder.resolve("text"), "no library");
        assertThat(run("version", Map.of("GRIDSIEVE_HIGHS_LIBRARY", text.toString())))
                .contains("cannot load " + text, "unset it");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void strayLibrariesInTheWorkingFolderAreIgnored() throws Exception {
        // Several, since the loader does not search for one that this JVM has loaded already.
        for (String name : List.of("libpthread.so.0", "libstdc++.so.6", "libgcc_s.so.1", "libm.so.6")) {
            Files.writeString(folder.resolve(name), "no library");
        }
        assertThat(run("version", Map.of()).lines()).containsExactly("1.12.0");
    }

    @Test
    void solvesPrintNothingUnlessAsked() throws Exception {
        assertThat(run("solve", Map.of())).isEmpty();
        assertThat(run("solve", Map.of("GRIDSIEVE_HIGHS_OPTION_OUTPUT_FLAG", "true")))
                .contains("HiGHS");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void onlyCsOutputIsDroppedAndOnlyDuringASolve() throws Exception {
        assertThat(run("print", Map.of()).lines()).containsExactly("Java during", "C after");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void closingFreesNativeMemory() throws Exception {
        // Each instance holds over 2 MB, so 200 leaked ones would hold over 400 MB.
        assertThat(Long.parseLong(run("grow", Map.of()).strip()))
                .as("growth in kB")
                .isLessThan(150_000);
    }

    private String run(String task, Map<String, String> environment) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java, "-Xmx48m", "-cp", System.getProperty("java.class.path"), Probe.class.getName(), task)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeIf(name -> name.startsWith("GRIDSIEVE_"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
