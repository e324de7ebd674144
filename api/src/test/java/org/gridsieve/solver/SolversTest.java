package org.gridsieve.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolversTest {
    @TempDir
    Path folder;

    private PluginJars jars;

    /** The good jar sorts after each broken one, so that an early exit would lose it. */
    @BeforeEach
    void addGoodPlugin() throws IOException {
        jars = new PluginJars(folder);
        jars.provider("Good", "good", "");
    }

    @Test
    void goodJarIsFoundByFolderOrByName() {
        assertThat(load(folder).named("GOOD").description()).isEqualTo("Good");
        assertThat(load(folder.resolve("Good.jar") + File.pathSeparator + folder)
                        .problems())
                .isEmpty();
    }

    @Test
    void defaultIsNeverReplacedByAnotherBackend() {
        assertThatIllegalArgumentException()
                .isThrownBy(load(folder)::configured)
                .withMessage("unknown solver 'highs'; the solvers are good");
    }

    @Test
    void backendThatCannotStartIsExplained() {
        SolverFactory good = load(folder).named("good");
        assertThatThrownBy(good::version).isInstanceOf(SolverException.class).hasMessageContainingAll("good", "Engine");
        assertThatThrownBy(good::open).isInstanceOf(SolverException.class);
    }

    @Test
    void siblingJarServesAsALibrary() throws IOException {
        jars.library("Helper");
        jars.provider("Dependent", "dependent", "new Helper();");
        assertThat(load(folder).all()).extracting(SolverFactory::name).containsExactly("dependent", "good");
        assertThat(load(folder.resolve("Dependent.jar")).problems())
                .singleElement()
                .asString()
                .contains("Helper");
        assertThat(load(folder.resolve("Helper.jar")).problems())
                .singleElement()
                .asString()
                .contains("declares no backend");
    }

    @Test
    void corruptJar() throws IOException {
        Files.writeString(folder.resolve("Corrupt.jar"), "not a jar");
        assertOnlyProblem(load(folder), "Corrupt.jar", "not a readable jar");
    }

    @Test
    void missingClass() throws IOException {
        jars.pack("Empty", Map.of(PluginJars.SERVICE, "Absent".getBytes(StandardCharsets.UTF_8)));
        assertOnlyProblem(load(folder), "Empty.jar", "Absent");
    }

    @Test
    void throwingConstructor() throws IOException {
        jars.provider("Angry", "angry", "throw new IllegalStateException(\"no licence\");");
        assertOnlyProblem(load(folder), "Angry.jar", "no licence");
    }

    @Test
    void duplicateName() throws IOException {
        jars.provider("Twin", "good", "");
        assertOnlyProblem(load(folder), "Twin.jar", "'good' is taken");
    }

    @Test
    void missingPlace() {
        assertOnlyProblem(load(folder.resolve("gone") + File.pathSeparator + folder), "gone", "no jar");
    }

    @Test
    void faultOnTheClassPathIsNotBlamedOnAPlugin() throws IOException {
        jars.pack("Empty", Map.of(PluginJars.SERVICE, "Absent".getBytes(StandardCharsets.UTF_8)));
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader faulty = new URLClassLoader(
                new URL[] {folder.resolve("Empty.jar").toUri().toURL()}, original)) {
            Thread.currentThread().setContextClassLoader(faulty);
            assertOnlyProblem(load(folder.resolve("Good.jar")), "the class path", "Absent");
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }

    private static Solvers load(Object path) {
        return Solvers.load(Settings.of(Map.of(Settings.PLUGINS, path.toString())));
    }

    private static void assertOnlyProblem(Solvers solvers, String... parts) {
        assertThat(solvers.problems()).singleElement().asString().contains(parts);
        assertThat(solvers.all()).extracting(SolverFactory::description).containsExactly("Good");
    }
}
