package org.gridsieve.solver.highs;

import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.List;
import org.gridsieve.internal.shared.natives.BundledLibrary;
import org.gridsieve.solver.Settings;

/** Finds the native library and binds {@link Highs} to it, once for the process. */
final class HighsLibrary {
    private static final BundledLibrary LIBRARY = new BundledLibrary(
            "highs",
            "HiGHS 1.12 or newer",
            Highs.class,
            List.of(Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1"),
            HighsLibrary::checkIndexWidth);

    private HighsLibrary() {}

    static void load(Settings settings) {
        LIBRARY.load(settings);
    }

    private static void checkIndexWidth() throws IOException {
        Pointer probe = Highs.Highs_create();
        int width = Highs.Highs_getSizeofHighsInt(probe);
        Highs.Highs_destroy(probe);
        if (width != Integer.BYTES) {
            throw new IOException("it was built with 64-bit indices (HIGHSINT64), and 32-bit ones are needed");
        }
    }
}
