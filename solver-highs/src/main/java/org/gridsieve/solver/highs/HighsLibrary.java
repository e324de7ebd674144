package org.gridsieve.solver.highs;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverException;
import org.jspecify.annotations.Nullable;

/** Finds the native library and binds {@link Highs} to it, once for the process. */
final class HighsLibrary {
    private static final String SETTING = "highs.library";
    private static final String BUNDLED = "the bundled library";
    private static @Nullable String bound;

    private HighsLibrary() {}

    static synchronized void load(Settings settings) {
        Optional<String> own = settings.get(SETTING);
        String wanted = own.orElse(BUNDLED);
        if (wanted.equals(bound)) {
            return;
        }
        try {
            if (own.isPresent() && !new File(wanted).isFile()) {
                throw new IOException("there is no such file");
            }
            if (bound != null) {
                throw new IOException("this process already uses " + bound);
            }
            bind(own.isPresent() ? new File(wanted) : extract());
            bound = wanted;
        } catch (IOException | LinkageError e) {
            throw new SolverException(explain(wanted, e, Platform.isWindows()), e);
        }
    }

    static String explain(String wanted, Throwable failure, boolean windows) {
        // Windows does not say which dependency it missed, and this is the only one that it may lack.
        String runtime = windows && failure instanceof LinkageError
                ? ". On Windows it needs a current Microsoft Visual C++ runtime: install the latest Visual C++"
                        + " Redistributable (x64), and use a current JDK, as an old one brings an old runtime"
                : "";
        return "highs cannot load " + wanted + ": "
                + String.valueOf(failure.getMessage()).replace('\n', ' ') + runtime
                + ". Set " + SETTING + " (or GRIDSIEVE_HIGHS_LIBRARY) to the shared library of HiGHS 1.12 or newer"
                + (wanted.equals(BUNDLED) ? "" : ", or unset it to use the bundled one");
    }

    private static File extract() throws IOException {
        String file = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        String resource = "/org/gridsieve/solver/highs/ortools-" + Platform.RESOURCE_PREFIX + "/" + file;
        if (HighsLibrary.class.getResource(resource) == null) {
            throw new IOException("none is bundled for " + Platform.RESOURCE_PREFIX);
        }
        return Native.extractFromResourcePath(resource, HighsLibrary.class.getClassLoader());
    }

    private static void bind(File file) throws IOException {
        NativeLibrary library = NativeLibrary.getInstance(file.getAbsolutePath());
        Native.register(Highs.class, library);
        // A loaded library needs no file on Unix, so even a killed process leaves no copy behind.
        if (file.getName().startsWith("jna") && file.getName().endsWith(".tmp") && !file.delete()) {
            file.deleteOnExit();
        }
        Pointer probe = Highs.Highs_create();
        int width = Highs.Highs_getSizeofHighsInt(probe);
        Highs.Highs_destroy(probe);
        if (width != Integer.BYTES) {
            throw new IOException("it was built with 64-bit indices (HIGHSINT64), and 32-bit ones are needed");
        }
    }
}
