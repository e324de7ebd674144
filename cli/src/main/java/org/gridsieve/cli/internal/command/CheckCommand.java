package org.gridsieve.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridsieve.cli.internal.text.DayText;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.scheduling.Scheduler;
import org.gridsieve.scheduling.internal.shared.store.Totals;
import org.gridsieve.scheduling.result.Audit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Check anyone's schedule for a day, with no solver. Prints its true cost and its overloads. Exits with 1 if it breaks a hard rule.")
final class CheckCommand extends Action {
    private static final int VIOLATIONS_SHOWN = 20;

    @Parameters(
            paramLabel = "DAY|CASE",
            description =
                    "A .json or .json.gz file of UnitCommitment.jl, or a case with the demand, the model and the contingencies that it was scheduled with.")
    Path file;

    @Option(
            names = "--solution",
            paramLabel = "FILE",
            required = true,
            description = "A solution in that package's format, such as the solution.json that schedule writes.")
    Path solution;

    @Mixin
    HorizonOptions periods;

    @Option(
            names = "--screening",
            paramLabel = "DIR",
            description =
                    "For a case: take the contingencies and the model from this screening, as schedule does. Every limit is checked all the same.")
    @Nullable
    Path screeningFolder;

    @Override
    int run() {
        if (DayReader.isDay(file)) {
            refuseOptions("a day in JSON", HorizonOptions.NAMES);
            refuseOptions("a day in JSON", "--screening");
        }
        Day day = DayReader.isDay(file)
                ? inputs().day(file)
                : new CaseHorizon(
                                file,
                                periods,
                                inputs(),
                                Stream.ofNullable(screeningFolder)
                                        .map(inputs()::screening)
                                        .toList())
                        .whole("schedule has checked each window already");
        if (solution.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InputException(solution, "a solution is a JSON file; give the solution.json that schedule wrote");
        }
        DaySchedule schedule =
                inputs().solution(Files.isDirectory(solution) ? solution.resolve("solution.json") : solution, day);
        Audit audit = Scheduler.check(day, schedule, threads());
        Totals totals = new Totals().add(day, schedule, audit);
        DayText.warnings(totals).forEach(console()::warn);
        console()
                .print(
                        audit.passed()
                                ? "The schedule keeps every hard rule."
                                : "The schedule breaks "
                                        + Text.count(audit.violations().size(), "hard rule") + ":");
        DayText.first(
                        audit.violations().stream()
                                .map(violation -> "  " + violation)
                                .toList(),
                        root().shared.verbose ? Integer.MAX_VALUE : VIOLATIONS_SHOWN)
                .forEach(console()::print);
        console()
                .print("Its cost is " + Text.money(audit.cost())
                        + (audit.passed() ? "." : ", which leaves out whatever it would take to mend that."));
        DayText.penalties(totals).forEach(console()::print);
        List<String> overloads = DayText.overloads(audit);
        // Where limits are hard, their overloads are among the broken rules above.
        if (overloads.isEmpty() || DayReader.isDay(file)) {
            console()
                    .print(
                            overloads.isEmpty()
                                    ? "No line is overloaded."
                                    : "The worst overloads:\n" + String.join("\n", overloads));
        }
        console().print(DayText.coverage(totals));
        return audit.passed() ? 0 : Gridsieve.CHECK_FAILED;
    }
}
