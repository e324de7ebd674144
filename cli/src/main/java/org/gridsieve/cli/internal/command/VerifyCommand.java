package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsieve.cli.internal.text.CoverageText;
import org.gridsieve.cli.internal.text.Summaries;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.store.ScreeningReader;
import org.gridsieve.internal.shared.verification.ScreeningAudit;
import org.gridsieve.io.ScreeningFiles;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.Topology;
import org.gridsieve.screening.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = "Recheck the stored proof of every removed limit, by arithmetic alone and with no solver.")
final class VerifyCommand extends Action {
    private static final int MOST_SHOWN = 20;

    @Mixin
    CaseArgument source;

    @Mixin
    HistoryOption past;

    @Option(names = "--screening", paramLabel = "DIR", required = true, description = "The folder that screen wrote.")
    Path folder;

    @Mixin
    ModelOptions model;

    @Override
    int run() {
        requirePeriods(source.path, past.file, "--history=FILE");
        Screening screening = inputs().screening(folder);
        CaseInput input = readCase(source.path, model, List.of(screening));
        Grid grid = input.grid();
        List<String> problems = new ArrayList<>(ScreeningFiles.differences(folder, screening));
        // Another grid may not even have the history's buses, and that is a failed check rather than bad input.
        Demands history = screening.isFor(grid) ? Objects.requireNonNull(input.periods(past.file)) : grid.ownDemand();
        Verification verification;
        try (Stream<Topology> topologies = ScreeningReader.topologies(ScreeningReader.fileIn(folder))) {
            verification = ScreeningAudit.run(grid, history, screening, topologies.iterator(), threads(), console());
        }
        problems.addAll(verification.problems());
        if (problems.isEmpty()) {
            inputs().recall(screening, grid);
            int topologies = screening.topologies().size();
            console()
                    .print("Verified: all "
                            + Text.count(
                                    Summaries.limits(screening)
                                            - screening.retained().size(),
                                    "removal") + " proved" + (topologies > 1 ? " on " + topologies + " topologies" : "")
                            + (screening.pairs() == null ? ", and limits.csv matches." : ", and both tables match."));
            console().print(Summaries.promise(screening));
            Summaries.availability(history).ifPresent(console()::print);
            CoverageText.of(screening, history, verification.coverage()).forEach(console()::print);
            return 0;
        }
        console().print("NOT verified: " + Text.count(problems.size(), "problem") + ".");
        problems.stream().limit(MOST_SHOWN).forEach(problem -> console().print("  " + problem));
        if (model.availability == null
                && problems.stream().anyMatch(problem -> problem.endsWith("made from another history"))) {
            console().note("if the screening was made with --availability, give that file here too");
        }
        return Gridsieve.CHECK_FAILED;
    }
}
