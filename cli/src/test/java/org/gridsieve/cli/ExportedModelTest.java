package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hands exported files to HiGHS's own reader. */
@EnabledOnOs(OS.LINUX)
class ExportedModelTest {
    @ParameterizedTest
    @CsvSource({"mps, ptdf", "lp, ptdf", "mps, angle", "lp, angle"})
    void anExportedPeriodHasThePapersCost(String type, String form, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("t3." + type);
        Run.ok("demo", "--out", folder);
        Run.ok("screen", folder, "--history", folder.resolve("history.csv"), "--out", folder);

        Run.ok(
                "export",
                folder,
                "--screening",
                folder,
                "--demand",
                folder.resolve("demand.csv"),
                "--period",
                "t3",
                "--form",
                form,
                "--out",
                file);

        NativeLibrary library = NativeLibrary.getInstance(Native.extractFromResourcePath(
                        "/org/gridsieve/solver/highs/ortools-" + Platform.RESOURCE_PREFIX + "/libhighs.so.1",
                        getClass().getClassLoader())
                .getPath());
        Pointer highs = library.getFunction("Highs_create").invokePointer(new Object[0]);
        library.getFunction("Highs_setBoolOptionValue").invokeInt(new Object[] {highs, "output_flag", 0});
        assertThat(library.getFunction("Highs_readModel").invokeInt(new Object[] {highs, file.toString()}))
                .isZero();
        library.getFunction("Highs_run").invokeInt(new Object[] {highs});
        assertThat(library.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs}))
                .isCloseTo(772.5, within(1e-4));
        library.getFunction("Highs_destroy").invokeVoid(new Object[] {highs});
    }
}
