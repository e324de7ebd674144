package org.gridsieve.benchmarks.internal.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsieve.benchmarks.result.Figure;

/** Times whole commands, each in a new process like this one, reading and writing included. */
public final class CommandSpeed {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    private final List<String> launch = new ArrayList<>();

    /** Commands start with this main class, and end with the shared arguments. */
    public CommandSpeed(String mainClass, List<String> sharedArguments) {
        launch.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        launch.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        launch.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
        launch.addAll(sharedArguments);
    }

    /** Runs a command. Peak memory is read from {@code /proc}, and is NaN where there is none. */
    public Figure run(String work, List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(launch.stream(), arguments.stream()).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        try {
            long begun = System.nanoTime();
            Process process = builder.start();
            double peak = Double.NaN;
            try {
                while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                    peak = peakMegabytes(process.toHandle()).orElse(peak);
                }
            } finally {
                process.destroy();
            }
            boolean done = process.exitValue() == 0;
            return new Figure(
                    work,
                    done ? (System.nanoTime() - begun) / 1e9 : Double.NaN,
                    peak,
                    done ? "" : "failed with exit code " + process.exitValue(),
                    Double.NaN);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start Java: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    /** Returns the peak resident memory of a process, where the system tells it. */
    public static Optional<Double> peakMegabytes(ProcessHandle process) {
        try {
            return PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")))
                    .results()
                    .findFirst()
                    .map(match -> Long.parseLong(match.group(1)) / 1024.0);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
