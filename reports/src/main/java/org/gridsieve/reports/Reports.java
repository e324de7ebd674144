package org.gridsieve.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.benchmarks.result.DayStanding;
import org.gridsieve.benchmarks.result.Evaluation;
import org.gridsieve.benchmarks.result.ExperimentResults;
import org.gridsieve.benchmarks.result.Figure;
import org.gridsieve.benchmarks.result.Score;
import org.gridsieve.benchmarks.result.Standing;
import org.gridsieve.cases.Case;
import org.gridsieve.grid.Demands;
import org.gridsieve.internal.shared.cases.CasePeriods;
import org.gridsieve.internal.shared.store.PairsTable;
import org.gridsieve.internal.shared.wording.ScreeningText;
import org.gridsieve.reports.internal.html.Page;
import org.gridsieve.reports.internal.text.ScoreText;
import org.gridsieve.reports.internal.text.Tables;
import org.gridsieve.results.ResultFolder;
import org.gridsieve.screening.Screening;

/** Each method adds a result's page and table to some results, and returns the lines of its summary. */
public final class Reports {
    private Reports() {}

    /** Reports on the screening of a case. */
    public static List<String> screening(Case input, Screening screening, ResultFolder results) {
        Demands history = CasePeriods.inMemory(input);
        new Page("Screening of " + input.name())
                .screening(input.grid(), screening)
                .pairs(input.grid(), screening)
                .budget(screening, history)
                .limits(input, screening)
                .stage(results, Page.FILE);
        List<String> lines = new ArrayList<>(ScreeningText.of(screening));
        ScreeningText.availability(history).ifPresent(lines::add);
        lines.add("Wrote limits.csv, " + (screening.pairs() == null ? "" : PairsTable.FILE + ", ")
                + "screening.json and report.html to " + results.path() + ".");
        return lines;
    }

    /** Reports on an evaluation, with {@code evaluation.csv}. */
    public static List<String> evaluation(Case input, Evaluation evaluation, ResultFolder results) {
        List<String> trust = evaluation.screenings().stream()
                .map(score -> ScoreText.trust(score, evaluation.periods()))
                .toList();
        List<Score> scores = Stream.concat(evaluation.screenings().stream(), evaluation.rivals().stream())
                .toList();
        Tables.scores(scores).stage(results, "evaluation.csv");
        new Page("Evaluation on " + input.name())
                .lead(trust)
                .warnings(results.warnings())
                .scores("Methods", evaluation.samples(), scores)
                .scoreTerms()
                .limits(input, evaluation.tightest())
                .stage(results, Page.FILE);
        List<String> lines = new ArrayList<>(trust);
        lines.add(evaluation.samples() + "\n" + Tables.scores(scores).text());
        lines.addAll(ScoreText.legend());
        lines.add("Wrote evaluation.csv and report.html to " + results.path() + ".");
        return lines;
    }

    /** Reports on experiments, with {@code experiments.csv}. {@link Summaries#findings} has the text of each. */
    public static List<String> experiments(Case input, ExperimentResults found, ResultFolder results) {
        Tables.experiments(found.findings()).stage(results, "experiments.csv");
        Page page = new Page("Experiments on " + input.name()).warnings(results.warnings());
        found.findings()
                .forEach(one -> page.scores(
                        one.experiment().number() + ". " + one.experiment().title(), one.samples(), one.scores()));
        page.budget(found.screening(), found.history())
                .scoreTerms()
                .limits(input, found.screening())
                .stage(results, Page.FILE);
        return List.of("Wrote experiments.csv and report.html to " + results.path() + ".");
    }

    /** Reports on a comparison on a case, with {@code solvers.csv}. */
    public static List<String> comparison(Case input, String work, List<Standing> standings, ResultFolder results) {
        Tables.standings(standings).stage(results, "solvers.csv");
        new Page("Solvers on " + input.name())
                .warnings(results.warnings())
                .standings(work, standings)
                .stage(results, Page.FILE);
        List<String> lines = new ArrayList<>(List.of(
                work + "\n" + Tables.standings(standings).without("note").text()));
        standings.stream()
                .filter(row -> !row.note().isEmpty())
                .forEach(row -> lines.add(row.solver() + ": " + row.note()));
        lines.add("Wrote solvers.csv and report.html to " + results.path() + ".");
        return lines;
    }

    /** Reports on a comparison on a day, with {@code solvers.csv}. */
    public static List<String> dayComparison(
            Case input, String work, List<DayStanding> standings, ResultFolder results) {
        Tables.dayStandings(standings).stage(results, "solvers.csv");
        new Page("Solvers on " + input.name())
                .warnings(results.warnings())
                .dayStandings(work, standings)
                .stage(results, Page.FILE);
        List<String> lines = new ArrayList<>(List.of(
                work + "\n" + Tables.dayStandings(standings).without("note").text()));
        standings.stream()
                .filter(row -> !row.note().isEmpty())
                .forEach(row -> lines.add(row.solver() + ": " + row.note()));
        lines.add("Wrote solvers.csv and report.html to " + results.path() + ".");
        return lines;
    }

    /** Reports on measurements of speed, as {@code benchmark.csv} alone. */
    public static List<String> speed(List<Figure> figures, ResultFolder results) {
        Tables.figures(figures).stage(results, "benchmark.csv");
        return List.of(Tables.figures(figures).text(), "Wrote benchmark.csv to " + results.path() + ".");
    }
}
