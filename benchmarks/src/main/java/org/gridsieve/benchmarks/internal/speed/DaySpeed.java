package org.gridsieve.benchmarks.internal.speed;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.gridsieve.benchmarks.result.Figure;
import org.gridsieve.internal.shared.json.Field;
import org.gridsieve.internal.shared.json.JsonFiles;
import org.gridsieve.scheduling.internal.shared.store.DayResults;

/** Times {@code schedule} on days, as whole commands: the strategy {@code auto} beside {@code lazy}. */
public final class DaySpeed {
    private record Run(Figure figure, boolean finished, String outcome) {}

    private final CommandSpeed commands;
    private final Path scratch;
    private final Duration timeLimit;

    /** Gives each run this time at most. */
    public DaySpeed(CommandSpeed commands, Path scratch, Duration timeLimit) {
        this.commands = commands;
        this.scratch = scratch;
        this.timeLimit = timeLimit;
    }

    /** Returns a figure for each day, and for several their geometric mean. A baseline that runs out of time counts with that time. */
    public List<Figure> measure(List<Path> days, Consumer<Path> starting) {
        List<Figure> figures = new ArrayList<>();
        boolean comparable = true;
        boolean cutShort = false;
        for (Path day : days) {
            starting.accept(day);
            Run auto = run(day, "auto");
            Run lazy = run(day, "lazy");
            comparable &= auto.finished();
            cutShort |= !lazy.finished();
            figures.add(new Figure(
                    "schedule " + day.getFileName() + ": " + auto.outcome(),
                    auto.figure().seconds(),
                    auto.figure().megabytes(),
                    "lazy: " + lazy.outcome(),
                    auto.finished() ? lazy.figure().seconds() : Double.NaN));
        }
        if (days.size() > 1 && comparable) {
            figures.add(new Figure(
                    "geometric mean of " + days.size() + " days",
                    mean(figures, Figure::seconds),
                    Double.NaN,
                    cutShort ? "lazy, at least" : "lazy",
                    mean(figures, Figure::baselineSeconds)));
        }
        return figures;
    }

    private Run run(Path day, String strategy) {
        Path out = scratch.resolve(strategy);
        Figure figure = commands.run(
                "",
                List.of(
                        "schedule",
                        day.toString(),
                        "--strategy",
                        strategy,
                        "--time-limit",
                        String.valueOf(timeLimit.toMillis() / 1e3),
                        "--out",
                        out.toString()));
        if (Double.isNaN(figure.seconds())) {
            return new Run(figure, false, figure.baseline());
        }
        Field summary = JsonFiles.read(out.resolve(DayResults.SUMMARY));
        String status = summary.get("status").text();
        Field gap = summary.get("gap");
        return new Run(
                figure,
                status.matches("optimal|infeasible"),
                status + (gap.isPresent() ? String.format(Locale.ROOT, ", gap %.3f%%", 100 * gap.number()) : ""));
    }

    private static double mean(List<Figure> figures, ToDoubleFunction<Figure> seconds) {
        return Math.exp(
                figures.stream().mapToDouble(seconds).map(Math::log).average().orElseThrow());
    }
}
