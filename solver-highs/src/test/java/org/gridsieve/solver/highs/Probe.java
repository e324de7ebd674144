package org.gridsieve.solver.highs;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.gridsieve.solver.Backend;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverException;

/** The program that {@link HighsProcessTest} runs. */
final class Probe {
    private Probe() {}

    public static void main(String[] arguments) throws IOException {
        switch (arguments[0]) {
            case "version" -> version();
            case "solve" -> solve();
            case "print" -> print();
            default -> grow();
        }
    }

    private static void version() {
        try {
            System.out.println(new HighsProvider().version(Settings.fromEnvironment()));
            new HighsProvider().version(Settings.of(Map.of()));
        } catch (SolverException e) {
            System.out.println(e.getMessage());
        }
    }

    private static void solve() {
        Model model = new Model();
        Variable n = model.addVariable("n", 0, 9);
        model.addAtMost("a", n.times(2), 7);
        model.maximize(n.times(1));
        try (Solver solver = Bundled.open()) {
            solver.solve(model);
            model.setInteger(n, true);
            solver.solve(model);
        }
    }

    private static void print() {
        Consumer<String> puts =
                text -> NativeLibrary.getProcess().getFunction("puts").invokeInt(new Object[] {text});
        QuietStdout.during(() -> {
            puts.accept("C during");
            System.out.println("Java during");
        });
        puts.accept("C after");
    }

    private static void grow() throws IOException {
        Model model = new Model();
        IntStream.range(0, 20_000).forEach(j -> model.addColumn("", 0, 1, 1));
        int[] all = IntStream.range(0, 20_000).toArray();
        double[] ones = new double[all.length];
        Arrays.fill(ones, 1);
        IntStream.range(0, 8).forEach(i -> model.addRow("", 0, 1, all, ones, all.length));
        long before = residentKilobytes();
        for (int round = 0; round < 200; round++) {
            try (Backend backend = new HighsProvider().open(Settings.of(Map.of()))) {
                backend.load(model);
            }
        }
        System.out.println(residentKilobytes() - before);
    }

    private static long residentKilobytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }
}
