package org.gridsieve.internal.shared.modelling;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.Settings;

/** Lends a solver's own parser of model files, and is found by {@link java.util.ServiceLoader}. It may need a locale with a decimal point. */
public interface ModelReader {
    /**
     * Reads an uncompressed file whose name ends in {@code .mps} or {@code .lp}.
     *
     * @param warnings hears what the parser passed over
     * @throws IllegalArgumentException if it is broken, or holds more than a MILP
     */
    Model read(Path file, Settings settings, Consumer<String> warnings);
}
