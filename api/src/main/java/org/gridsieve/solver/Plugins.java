package org.gridsieve.solver;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Gives each plug-in jar its own class loader, so that a broken one harms no other. */
final class Plugins {
    private static final String SERVICE = "META-INF/services/" + SolverProvider.class.getName();

    private Plugins() {}

    /** Returns a loader for each jar that declares a provider. Jars that declare none serve all as libraries. */
    static Map<Path, ClassLoader> loaders(String path, ClassLoader parent, Consumer<String> problems) {
        Map<Path, URL> plugins = new LinkedHashMap<>();
        Map<Path, URL> libraries = new LinkedHashMap<>();
        for (Path jar : jars(path, problems)) {
            try (JarFile file = new JarFile(jar.toFile())) {
                (file.getEntry(SERVICE) == null ? libraries : plugins)
                        .put(jar, jar.toUri().toURL());
            } catch (IOException e) {
                problems.accept(jar + ": not a readable jar (" + e.getMessage() + ")");
            }
        }
        if (plugins.isEmpty()) {
            libraries.keySet().forEach(jar -> problems.accept(jar + ": declares no backend in " + SERVICE));
        }
        Map<Path, ClassLoader> loaders = new LinkedHashMap<>();
        plugins.forEach((jar, url) -> loaders.put(
                jar,
                new URLClassLoader(
                        Stream.concat(Stream.of(url), libraries.values().stream())
                                .toArray(URL[]::new),
                        parent)));
        return loaders;
    }

    private static Set<Path> jars(String path, Consumer<String> problems) {
        Set<Path> jars = new LinkedHashSet<>();
        for (String entry : path.split(File.pathSeparator, -1)) {
            if (entry.isBlank()) {
                continue;
            }
            Path place = Path.of(entry).toAbsolutePath().normalize();
            if (Files.isRegularFile(place)) {
                jars.add(place);
                continue;
            }
            try (Stream<Path> files = Files.list(place)) {
                files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                        .sorted()
                        .forEach(jars::add);
            } catch (IOException e) {
                problems.accept(place + ": no jar or readable folder of that name");
            }
        }
        return jars;
    }
}
