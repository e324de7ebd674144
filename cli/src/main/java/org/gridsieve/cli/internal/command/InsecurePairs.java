package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridsieve.cli.internal.text.Table;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.shared.text.StagedFiles;

/** Gathers the pairs that make periods insecure, each at its worst, into a file that {@code --waive} takes. */
final class InsecurePairs implements Consumer<PeriodResult> {
    private record Worst(double overload, String period) {}

    private final Grid grid;
    private final Contingencies contingencies;
    private final Map<Limit, Worst> worst = new LinkedHashMap<>();

    InsecurePairs(Grid grid, Contingencies contingencies) {
        this.grid = grid;
        this.contingencies = contingencies;
    }

    @Override
    public void accept(PeriodResult result) {
        result.overloads().forEach((limit, overload) -> {
            if (limit.contingency() != null) {
                worst.merge(
                        limit,
                        new Worst(overload, result.period()),
                        BinaryOperator.maxBy(Comparator.comparingDouble(Worst::overload)));
            }
        });
    }

    /** Writes the file, if any pair is at fault, and returns a sentence on it. The pairs that are waived already are in it too. */
    Optional<String> write(Path folder, OutputGuard guard) {
        if (worst.isEmpty()) {
            // An earlier run's list would pass for this one's, unless it is in use as the waivers.
            Path earlier = folder.resolve("insecure.csv");
            if (!contingencies.list().isEmpty() && OutputGuard.isInTheWay(earlier) && guard.mayWrite(earlier)) {
                return Optional.of(earlier + " is from an earlier run, since this one found no pair at fault");
            }
            return Optional.empty();
        }
        // The usual name may be taken by the very file that was given as --waive.
        Path file = IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> folder.resolve(k == 1 ? "insecure.csv" : "insecure-" + k + ".csv"))
                .filter(guard::mayWrite)
                .findFirst()
                .orElseThrow();
        Table table = new Table("line", "contingency", "direction", "rating", "overload", "period");
        worst.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().overload()))
                .forEach(entry -> table.add(
                        entry.getKey().line(),
                        String.valueOf(entry.getKey().contingency()),
                        entry.getKey().direction(),
                        rating(entry.getKey().line()),
                        entry.getValue().overload(),
                        entry.getValue().period()));
        contingencies
                .waivers()
                .forEach(pair -> table.add(pair.line(), pair.contingency(), "", rating(pair.line()), Double.NaN, ""));
        try (StagedFiles files = StagedFiles.in(folder)) {
            table.stage(files, String.valueOf(file.getFileName()));
            files.commit();
        }
        long lines = worst.keySet().stream().map(Limit::line).distinct().count();
        return Optional.of(
                file + " lists the " + Text.count(worst.size(), "pair") + " at fault, on " + Text.count(lines, "line")
                        + ": raise those ratings, use --emergency-factor, or pass the file as --waive");
    }

    private double rating(String line) {
        return contingencies.rating(grid.lines().get(grid.lineIndex(line)));
    }
}
