package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.grid.FiveNodeExample;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.io.DemandFiles;
import org.gridsieve.testing.Child;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium. */
class ReportIT {
    private static final String HOSTILE = "</script><img src=x onerror=document.title='broken'>";

    @TempDir
    Path folder;

    private String render(Path page) throws Exception {
        Optional<Path> browser = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(place -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(browser.isPresent() || "true".equals(System.getenv("CI")), "Chromium is not installed");
        List<Object> command = new ArrayList<>(List.of(
                browser.orElseThrow(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--dump-dom",
                page.toUri()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        try (Child chromium = new Child(folder, Map.of(), command)) {
            return chromium.succeed();
        }
    }

    private Path report(String firstLine) {
        Grid example = FiveNodeExample.grid();
        List<Line> lines = new ArrayList<>(example.lines());
        lines.set(0, new Line(firstLine, "n2", "n1", 1, 20));
        CaseFiles.write(folder, new Grid(example.buses(), lines, example.generators()));
        DemandFiles.write(folder.resolve("history.csv"), FiveNodeExample.history());
        Run.ok("screen", folder, "--history", folder.resolve("history.csv"), "--out", folder);
        return folder.resolve("report.html");
    }

    @Test
    void idsStayTextAndNothingIsFetched() throws Exception {
        Path page = report(HOSTILE);

        String document = render(page);

        assertThat(document)
                .contains("Showing 10 of 10", "<td class=\"\">&lt;/script&gt;&lt;img src=x", "<title>Screening of")
                .doesNotContain("<img");
        assertThat(document.split("class=\"kept\"", -1)).hasSize(3);
        assertThat(page)
                .content(StandardCharsets.UTF_8)
                .contains("default-src 'none'")
                .doesNotContain("http:", "https:", "href=", "url(");
    }

    @Test
    void theTableSortsAndSearches() throws Exception {
        Path page = report("l1");
        String steps = """
                <script>
                const seen = () => [...document.querySelectorAll("#limits tbody tr")].map((row) => row.cells[0].textContent).join(" ");
                const type = (text) => { search.value = text; search.dispatchEvent(new Event("input")); return seen(); };
                const found = [type("retained")];
                const capacity = document.querySelectorAll("#limits th button")[4];
                capacity.click();
                capacity.click();
                found.push(type("forward"));
                document.title = found.join(" / ");
                </script>
                """;
        Files.writeString(page, Files.readString(page).replaceFirst("<meta http-equiv[^>]*>", "") + steps);

        assertThat(render(page)).contains("<title>l1 l4 l4 / l3 l5 l4 l2 l1</title>");
    }
}
