package org.gridsieve.solver.highs;

import com.sun.jna.Platform;
import java.io.File;
import java.nio.file.Path;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverFactory;

/** The bundled library, as the build unpacks it. */
final class Bundled {
    private Bundled() {}

    static Path library() {
        File folder = new File("target/classes/org/gridsieve/solver/highs/ortools-" + Platform.RESOURCE_PREFIX);
        return folder.listFiles()[0].toPath().toAbsolutePath();
    }

    static Solver open() {
        return new SolverFactory(new HighsProvider(), Settings.fromEnvironment()).open();
    }
}
