package org.gridsieve.cli.internal.command;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.benchmarks.internal.shared.evaluate.Contender;
import org.gridsieve.benchmarks.internal.shared.evaluate.Evaluation;
import org.gridsieve.benchmarks.internal.shared.evaluate.Score;
import org.gridsieve.cli.internal.report.Page;
import org.gridsieve.cli.internal.text.ScoreText;
import org.gridsieve.cli.internal.text.Tables;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.resume.Checkpoints;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.screening.Screening;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description =
                "Test whether screenings can be trusted on new periods, if their removed limits are never put back. Writes evaluation.csv and report.html.")
final class EvaluateCommand extends Action {
    @Mixin
    CaseArgument source;

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description = "The test periods. Required, unless the case has snapshots.")
    @Nullable
    Path demandFile;

    @Option(
            names = "--screening",
            paramLabel = "DIR",
            required = true,
            arity = "1..*",
            description = "One or more folders that screen wrote.")
    List<Path> folders;

    @Mixin
    OutputOption out;

    @Option(names = "--periods", paramLabel = "N", description = "Use only N evenly spaced periods. Default: all.")
    int periods = Integer.MAX_VALUE;

    @Option(names = "--timed", paramLabel = "N", description = "Time the slow MILP routes on N of them. Default: 4.")
    int timed = 4;

    @Mixin
    ModelOptions model;

    @Mixin
    ContingencyOptions security;

    @Mixin
    MilpOptions milp;

    @Mixin
    ClusterOption cluster;

    @Override
    int run() {
        requirePeriods(source.path, demandFile, "--demand=FILE");
        CommitmentOptions options = milp.options();
        TaskRunner runner = runner(cluster);
        List<Screening> screenings = folders.stream().map(inputs()::screening).toList();
        CaseInput input = readCase(source.path, model, screenings);
        Case read = input.read();
        Grid grid = read.grid();
        Streams.forEachPair(screenings.stream(), folders.stream(), (screening, folder) -> inputs().rely(
                        screening, folder, source.path, grid));
        Optional<Contingencies> contingencies = security.readOrAdopt(read, inputs(), screenings);
        contingencies.ifPresent(listed -> inputs().describe(grid, listed));
        options = contingencies.map(options::withContingencies).orElse(options);
        boolean distinct = screenings.stream()
                        .map(screening -> screening.options().method())
                        .distinct()
                        .count()
                == folders.size();
        List<Contender> contenders = new ArrayList<>();
        for (int k = 0; k < folders.size(); k++) {

            Screening screening = screenings.get(k);
            boolean promised = screening.options().contingencies().equals(contingencies);
            if (!promised) {
                inputs().warn("the screening in " + folders.get(k)
                        + " was made for other contingencies, and promises nothing for these");
            }
            contenders.add(new Contender(
                    screening.options().method() + (distinct ? "" : " (" + folders.get(k) + ")"),
                    List.of(screening.retained()),
                    screening.totalSeconds(),
                    promised));
        }
        Demands demand = Objects.requireNonNull(input.periods(demandFile)).sample(periods);
        guard.allowResults(out.folder, "evaluation.csv", "report.html");
        try (StagedFiles files = StagedFiles.in(out.folder);
                Checkpoints checkpoints = checkpoints(
                        out.folder,
                        runner,
                        Streams.concat(
                                input.files(), Stream.ofNullable(demandFile), folders.stream(), security.files()))) {
            Evaluation evaluation =
                    new Evaluation(grid, demand, options, timed, checkpoints.resuming("tasks", runner), console());
            List<Score> scores =
                    new ArrayList<>(contenders.stream().map(evaluation::score).toList());
            List<String> trust = scores.stream()
                    .map(score -> ScoreText.trust(score, demand.size()))
                    .toList();
            scores.addAll(evaluation.rivals());
            Tables.scores(scores).stage(files, "evaluation.csv");
            Screening tightest = Collections.min(
                    screenings,
                    Comparator.comparingInt(screening -> screening.retained().size()));
            new Page("Evaluation on " + source.path.getFileName())
                    .lead(trust)
                    .warnings(inputs().warnings())
                    .scores("Methods", evaluation.census(), scores)
                    .scoreTerms()
                    .limits(read, tightest)
                    .stage(files);
            files.commit();
            checkpoints.finish();
            trust.forEach(console()::print);
            console().print(evaluation.census() + "\n" + Tables.scores(scores).text());
            ScoreText.legend().forEach(console()::print);
        }
        console().print("Wrote evaluation.csv and report.html to " + out.folder + ".");
        return 0;
    }
}
