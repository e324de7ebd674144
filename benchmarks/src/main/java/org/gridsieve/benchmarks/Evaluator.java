package org.gridsieve.benchmarks;

import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gridsieve.benchmarks.internal.evaluate.Contender;
import org.gridsieve.benchmarks.internal.evaluate.Scoring;
import org.gridsieve.benchmarks.result.Evaluation;
import org.gridsieve.benchmarks.result.Score;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.Remark;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.cases.CasePeriods;
import org.gridsieve.internal.shared.cases.CaseScope;
import org.gridsieve.internal.shared.resume.Resumable;
import org.gridsieve.internal.shared.wording.ContingencyNotes;
import org.gridsieve.internal.shared.wording.ScreeningFit;
import org.gridsieve.results.ResultFolder;
import org.gridsieve.run.Progress;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.screening.Screening;

/** Tests whether screenings can be trusted on new periods, if the limits that they removed are never put back. */
public final class Evaluator {
    /**
     * How to evaluate.
     *
     * @param commitment the gap, the form and the time limit of each solve
     * @param periods the most periods to use, evenly spaced
     * @param timed on how many of those the slow MILP routes are timed
     */
    public record Options(CommitmentOptions commitment, int periods, int timed) implements Serializable {
        /** Returns the options that use all periods, and time four. */
        public static Options defaults() {
            return new Options(CommitmentOptions.defaults(), Integer.MAX_VALUE, 4);
        }
    }

    private final TaskRunner runner;

    /** Solves wherever the runner runs tasks, with its solver. */
    @Inject
    public Evaluator(TaskRunner runner) {
        this.runner = runner;
    }

    /**
     * Evaluates screenings on a case's periods, with its contingencies. The checkpoints are kept with the results.
     *
     * @param screenings each by a name, which tells apart those of one method
     * @throws InputException if one is for another grid
     */
    public Evaluation evaluate(
            Case input, Map<String, Screening> screenings, Options options, ResultFolder results, Progress progress) {
        results.about(input).solvedBy(runner.solver().name(), runner.solver().version());
        screenings.values().forEach(screening -> ScreeningFit.require(input, screening)
                .forEach(results::remark));
        input.contingencies()
                .ifPresent(listed -> ContingencyNotes.of(input.grid(), listed).forEach(results::remark));
        boolean distinct = screenings.values().stream()
                        .map(screening -> screening.options().method())
                        .distinct()
                        .count()
                == screenings.size();
        List<Contender> contenders = new ArrayList<>();
        screenings.forEach((name, screening) -> {
            boolean promised = screening.options().contingencies().equals(input.contingencies());
            if (!promised) {
                results.remark(Remark.Kind.SCREENING.of("the screening in " + name
                        + " was made for other contingencies, and promises nothing for these"));
            }
            contenders.add(new Contender(
                    screening.options().method() + (distinct ? "" : " (" + name + ")"),
                    List.of(screening.retained()),
                    screening.totalSeconds(),
                    promised));
        });
        CaseScope.requireCosts(input);
        Demands demand = CasePeriods.inMemory(input).sample(options.periods());
        CommitmentOptions secure = input.contingencies()
                .map(options.commitment()::withContingencies)
                .orElse(options.commitment());
        return new Resumable("evaluate", runner.solver())
                .on(input)
                .with(options, new ArrayList<>(contenders))
                .run(results, checkpoints -> {
                    Scoring scoring = new Scoring(
                            input.grid(),
                            demand,
                            secure,
                            options.timed(),
                            checkpoints.resuming("tasks", runner),
                            progress);
                    List<Score> scores = contenders.stream().map(scoring::score).toList();
                    return new Evaluation(
                            scoring.census(),
                            demand.size(),
                            scores,
                            scoring.baselines(),
                            Collections.min(screenings.values(), Comparator.comparingInt(screening -> screening
                                    .retained()
                                    .size())));
                });
    }
}
