package org.gridsieve.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsieve.testing.Child;
import org.gridsieve.testing.RealData;
import org.gridsieve.testing.Results;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the one jar beside Spark's own, in local mode and on a standalone master with two workers, all on loopback. */
class SparkIT {
    private static final Path JAR = Path.of("target/gridsieve-spark.jar").toAbsolutePath();
    private static final Path HOME = Path.of("home/target").toAbsolutePath();
    private static final String JARS = HOME.resolve("jars") + File.separator + "*";
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "SPARK_HOME",
            HOME.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME",
            "127.0.0.1");
    private static final String SCREEN = "screen grid --history grid/history.csv --outages all --out ";
    private static final String SOLVE = "solve grid --demand grid/history.csv --out ";

    @TempDir
    static Path folder;

    @BeforeAll
    static void runLocally() throws Exception {
        for (String command :
                List.of("generate grid --buses 120 --periods 300 --out grid", SCREEN + "threads", SOLVE + "threads")) {
            gridsieve(command);
        }
    }

    private static Child java(String classPath, String arguments) throws IOException {
        return new Child(
                folder,
                ENVIRONMENT,
                Stream.concat(Stream.of(Child.java(), "-cp", classPath), Arrays.stream(arguments.split(" ")))
                        .toList());
    }

    private static String gridsieve(String command) throws Exception {
        try (Child child = java(JAR + File.pathSeparator + JARS, "org.gridsieve.cli.Main " + command)) {
            return child.succeed();
        }
    }

    private static Child daemon(String role, String arguments) throws IOException {
        return java(
                JARS,
                "-Xmx256m -XX:TieredStopAtLevel=1 -Dspark.master.rest.enabled=false org.apache.spark.deploy." + role
                        + " --host 127.0.0.1 --webui-port 0 " + arguments);
    }

    @Test
    void localModeGivesTheResultsOfThreads() throws Exception {
        gridsieve(SCREEN + "local --spark local[2]");
        gridsieve(SOLVE + "local --spark local[2]");
        gridsieve("evaluate grid --demand grid/demand.csv --screening local --timed 1 --out local --spark local[2]");

        Results.assertSameScreening(folder.resolve("local"), folder.resolve("threads"));
        Results.assertSameSchedules(folder.resolve("local"), folder.resolve("threads"));
        assertThat(RealData.table(folder.resolve("local/evaluation.csv")))
                .hasSize(4)
                .first()
                .satisfies(row -> assertThat(row).containsEntry("periods", "60").containsEntry("infeasible", "0"));
    }

    @Test
    void daysAreScheduledSideBySide() throws Exception {
        gridsieve("generate day --buses 30 --hours 4 --out a.json");
        gridsieve("generate day --buses 30 --hours 5 --out b.json");

        assertThat(gridsieve("schedule a.json b.json --out days --spark local[2]"))
                .contains("a: Optimal", "b: Optimal");

        assertThat(gridsieve("check b.json --solution days/b")).contains("keeps every hard rule");
    }

    @Test
    void pairsAreScreenedAsOnThreads() throws Exception {
        String command = "screen grid --history grid/history.csv --contingencies all --emergency-factor 1.2 --out ";
        gridsieve(command + "pairs-on-threads");
        gridsieve(command + "pairs-on-spark --spark local[2]");

        Results.assertSameScreening(folder.resolve("pairs-on-spark"), folder.resolve("pairs-on-threads"));
        assertThat(folder.resolve("pairs-on-spark/contingency-limits.csv"))
                .hasSameBinaryContentAs(folder.resolve("pairs-on-threads/contingency-limits.csv"));
    }

    @Test
    void aStandaloneClusterSurvivesTheLossOfAnExecutor() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String url = "spark://127.0.0.1:" + port;
        try (Child master = daemon("master.Master", "--port " + port)) {
            master.await(() -> master.output().contains("ALIVE"));
            try (Child first = daemon("worker.Worker", "--cores 1 --memory 1g --work-dir first " + url);
                    Child second = daemon("worker.Worker", "--cores 1 --memory 1g --work-dir second " + url)) {
                master.await(() -> Stream.of(first, second)
                        .allMatch(worker -> worker.output().contains("Successfully registered")));
                Files.copy(JAR, folder.resolve("gridsieve-spark.jar"));
                try (Child submit = java(
                        JARS,
                        "org.apache.spark.deploy.SparkSubmit --master " + url + " gridsieve-spark.jar " + SCREEN
                                + "cluster --verbose")) {
                    // The executor dies among the outages, with a task in hand.
                    submit.await(() -> Pattern.compile(
                                    "(?s)screening limits.*Finished task.*Starting task[^\n]*executor 0.*Starting task[^\n]*executor 1")
                            .matcher(submit.output())
                            .find());
                    assertThat(first.handle().children().filter(ProcessHandle::destroyForcibly))
                            .isNotEmpty();
                    assertThat(submit.succeed()).contains("Lost executor");
                }
                gridsieve(SOLVE + "cluster --spark " + url);
            }
        }
        Results.assertSameScreening(folder.resolve("cluster"), folder.resolve("threads"));
        Results.assertSameSchedules(folder.resolve("cluster"), folder.resolve("threads"));
        assertThat(gridsieve("verify grid --history grid/history.csv --screening cluster"))
                .startsWith("Verified");
    }
}
