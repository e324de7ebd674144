package org.gridsieve.solver.cplex;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.gridsieve.solver.Settings;

/** Lays the test double out as an installation of CPLEX Studio. */
final class Studio {
    static final String JAR = "cplex/lib/cplex.jar";
    static final String LIBRARY = "cplex/bin/platform/" + System.mapLibraryName("cplex2211");

    private static final Path CLASSES = Path.of("target", "test-classes");

    /** Not in a temporary folder, since Windows cannot delete a library that is loaded. */
    static final Settings DOUBLE = at(install(Path.of("target", "CPLEX_Studio2211")));

    private Studio() {}

    static Settings at(Path home) {
        return Settings.of(Map.of("cplex.home", home.toString()));
    }

    static Path install(Path home) {
        try {
            Files.createDirectories(home.resolve(JAR).getParent());
            Files.createDirectories(home.resolve(LIBRARY).getParent());
            try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(home.resolve(JAR)));
                    Stream<Path> files = Files.walk(CLASSES.resolve("ilog"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    jar.putNextEntry(
                            new JarEntry(CLASSES.relativize(file).toString().replace('\\', '/')));
                    Files.copy(file, jar);
                }
            }
            // Any real shared library shows that the loader finds it; this is a small one of the JDK's.
            Path folder = Path.of(System.getProperty("java.home"), File.separatorChar == '/' ? "lib" : "bin");
            Files.write(home.resolve(LIBRARY), Files.readAllBytes(folder.resolve(System.mapLibraryName("prefs"))));
            return home;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
