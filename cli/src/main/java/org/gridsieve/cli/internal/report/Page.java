package org.gridsieve.cli.internal.report;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.gridsieve.benchmarks.internal.compare.Standing;
import org.gridsieve.benchmarks.internal.evaluate.Score;
import org.gridsieve.cli.internal.text.Summaries;
import org.gridsieve.cli.internal.text.Tables;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.file.StagedFiles;
import org.gridsieve.screening.Screening;

/** A report, put together section by section. */
public final class Page {
    private final String title;
    private final StringBuilder body = new StringBuilder();

    /** Starts a report. */
    public Page(String title) {
        this.title = title;
    }

    /** Adds a screening's headline figures, its promise and its warnings. */
    public Page screening(Grid grid, Screening screening) {
        int retained = screening.retained().size();
        body.append("<div class=\"tiles\">")
                .append(Html.tile(
                        Text.number(100 - 100.0 * retained / Math.max(1, screening.limitCount())) + "%",
                        "of " + Text.count(screening.limitCount(), "limit") + " removed"))
                .append(Html.tile(
                        Text.whole(retained),
                        "retained by " + screening.options().method()))
                .append(Html.tile(
                        Text.whole(grid.buses().size()),
                        "buses, with " + Text.count(grid.generators().size(), "unit")))
                .append(Html.tile(Text.number(screening.totalSeconds()) + " s", "with " + screening.solver()))
                .append("</div>\n")
                .append(Html.paragraph(Summaries.promise(screening)));
        return warnings(screening.warnings());
    }

    /** Adds what qualifies the results. */
    public Page warnings(List<String> warnings) {
        warnings.forEach(warning -> body.append("<p class=\"warning\">Warning: ")
                .append(Html.escape(warning))
                .append("</p>\n"));
        return this;
    }

    /** Adds the budget's charts, if the method has one. */
    public Page budget(Screening screening, Demands history) {
        return screening.options().method().usesBudget()
                ? section("The budget", Html.row(BudgetCharts.costs(screening, history), BudgetCharts.elbow(screening)))
                : this;
    }

    /** Adds the drawing of the grid and the table of limits. A page takes this once. */
    public Page limits(Grid grid, Screening screening) {
        return section("The grid", GridDrawing.of(grid, screening))
                .section("The limits under " + screening.options().method(), LimitList.of(grid, screening));
    }

    /** Adds an evaluation's charts and table. */
    public Page scores(String heading, String samples, List<Score> scores) {
        return section(
                heading,
                Html.paragraph(samples)
                        + Html.row(
                                Bars.of(
                                        "Limits in the model (%)",
                                        scores, Score::method, Score::retainedPercent, false),
                                Bars.of("Seconds to solve a period", scores, Score::method, Score::solveSeconds, true))
                        + Html.table(Tables.scores(scores)));
    }

    /** Adds a comparison's charts and table. */
    public Page standings(String work, List<Standing> standings) {
        String notes = standings.stream()
                .filter(row -> !row.note().isEmpty())
                .map(row -> Html.paragraph(row.solver() + ": " + row.note()))
                .collect(Collectors.joining());
        return section(
                "Time by solver",
                Html.paragraph(work)
                        + Html.row(
                                Bars.of(
                                        "Seconds to screen",
                                        standings,
                                        Standing::solver,
                                        row -> row.screening().median(),
                                        false),
                                Bars.of(
                                        "Seconds to solve",
                                        standings,
                                        Standing::solver,
                                        row -> row.solving().median(),
                                        false))
                        + Html.table(Tables.standings(standings).without("note"))
                        + notes);
    }

    /** Adds the page, as {@code report.html}, to the files that are staged. */
    public void stage(StagedFiles files) {
        try {
            String script = resource("report.js");
            // The policy lets only this one script run, and nothing be fetched.
            String policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-"
                    + Base64.getEncoder()
                            .encodeToString(Hashing.sha256()
                                    .hashString(script, StandardCharsets.UTF_8)
                                    .asBytes())
                    + "'";
            String page = """
                    <!doctype html>
                    <html lang="en"><head><meta charset="utf-8">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <meta http-equiv="Content-Security-Policy" content="%s">
                    <title>%s</title><style>%s</style></head>
                    <body><main><p class="brand">gridsieve</p><h1>%2$s</h1>
                    %s</main><script>%s</script></body></html>
                    """.formatted(policy, Html.escape(title), resource("report.css"), body, script);
            files.open("report.html").write(page.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write report.html: " + e.getMessage(), e);
        }
    }

    private Page section(String heading, String content) {
        body.append("<section><h2>")
                .append(Html.escape(heading))
                .append("</h2>\n")
                .append(content)
                .append("</section>\n");
        return this;
    }

    private static String resource(String name) throws IOException {
        return Resources.toString(Resources.getResource(Page.class, name), StandardCharsets.UTF_8);
    }
}
