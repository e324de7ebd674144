package org.gridsieve.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsieve.testing.Child;

/** Starts the one jar and Spark's own programs in a folder, all on loopback. */
record Processes(Path folder) {
    static final Path JAR = Path.of("target/gridsieve-spark.jar").toAbsolutePath();
    static final String MAIN = "org.gridsieve.cli.Main ";

    private static final Path HOME = Path.of("home/target").toAbsolutePath();
    private static final String JARS = HOME.resolve("jars") + File.separator + "*";

    /** Starts Java with Spark's jars after these. The arguments are split at spaces. */
    Child java(Map<String, String> variables, String arguments, Path... jars) throws IOException {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("SPARK_HOME", HOME.toString());
        environment.put("SPARK_SCALA_VERSION", "2.13");
        environment.put("SPARK_LOCAL_IP", "127.0.0.1");
        environment.put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
        String classPath = String.join(
                File.pathSeparator,
                Stream.concat(Stream.of(jars).map(Path::toString), Stream.of(JARS))
                        .toList());
        // These runs are short, so the optimising compiler would cost more time than it saves.
        return new Child(
                folder,
                environment,
                Stream.concat(
                                Stream.of(
                                        Child.java(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath),
                                Arrays.stream(arguments.split(" ")))
                        .toList());
    }

    /** Starts a command, with system properties of the form {@code key=value}. */
    Child start(String command, String... properties) throws IOException {
        StringBuilder options = new StringBuilder();
        Stream.of(properties).forEach(property -> options.append("-D" + property + " "));
        return java(Map.of(), options + MAIN + command, JAR);
    }

    /** Runs a command that must succeed, and returns its output. */
    String gridsieve(String command, String... properties) throws IOException, InterruptedException {
        try (Child child = start(command, properties)) {
            return child.succeed();
        }
    }
}
