package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverwritesTest {
    private static final String MINE = "period,n4,n5|mine,50,10";

    @TempDir
    Path folder;

    private Workspace work;

    @BeforeEach
    void screenTheExample() {
        work = new Workspace(folder);
        work.ok("demo --out /five");
        work.ok("screen /five --history /five/history.csv --out /screened");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "periods.csv; solve /five --demand /periods.csv --out /; one of the inputs",
                "limits.csv; screen /five --history /limits.csv --out /; one of the inputs",
                "evaluation.csv; evaluate /five --demand /evaluation.csv --screening /screened --out /; one of the inputs",
                "solvers.csv; compare /five --history /solvers.csv --out /; one of the inputs",
                "benchmark.csv; benchmark /five --history /benchmark.csv --out /; one of the inputs"
            })
    void anInputIsNeverAnOutput(String file, String command, String phrase) {
        work.with(file, MINE).run(command).assertRefused(2, file, phrase);
        assertThat(folder.resolve(file)).hasContent(MINE.replace('|', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve /five --demand /five/demand.csv --out /out --gap 0.",
                "screen /five --history /five/demand.csv --save-history /saved.csv --out /out --hull-scale 1.",
                "generate demand /five --out /made.csv --seed ",
                "generate grid --buses 12 --out /made --seed ",
                "export /five --screening /screened --demand /five/demand.csv --out /x.m --period t",
                "export /five --screening /screened --demand /five/demand.csv --out /x.lp --period t",
                "export /five --screening /screened --demand /five/demand.csv --out /x.mps --period t"
            })
    void aCommandReplacesWhatItMade(String command) {
        work.ok(command + 1);
        assertThat(work.ok(command + 2).out()).contains("Wrote");
    }

    @Test
    void anEarlierResultThatIsNowAnInputIsKeptUnderAnyName() throws IOException {
        work.ok("generate demand /five --out /out/periods.csv");
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("out/periods.csv"));
        work.run("solve /five --demand /link.csv --out /out").assertRefused(2, "one of the inputs");
    }

    @Test
    void aRefusedRunLeavesNothingToResume() {
        work.with("huge.csv", "period,n4,n5|1,120,0")
                .run("screen /five --history /huge.csv --out /screened")
                .assertRefused(2, "can be served");
        assertThat(work.ok("screen /five --history /five/history.csv --out /screened")
                        .err())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "flows.csv; solve /five --out /",
                "dispatch.csv; schedule /five --out /",
                "report.html; screen /five --history /five/history.csv --out /",
                "mine.csv; screen /five --history /mine.csv --save-history /mine.csv --out /out",
                "mine.csv; screen /five --history /five/demand.csv --save-history /mine.csv --out /out",
                "mine.csv; generate demand /five --out /mine.csv",
                "mine.json; generate day --buses 10 --out /mine.json",
                "five/history.csv; demo --out /five",
                "mine.m; export /five --screening /screened --out /mine.m",
                "mine.lp; export /five --screening /screened --out /mine.lp",
                "mine.csv; export /five --screening /screened --out /mine.csv"
            })
    void anyOtherFileIsMovedAside(String file, String command) {
        assertThat(work.with(file, MINE).ok(command).err()).contains("note: " + folder.resolve(file), ".bak");
        assertThat(folder.resolve(file + ".bak")).hasContent(MINE.replace('|', '\n'));
        assertThat(work.ok(command).err()).doesNotContain(".bak");
    }

    @Test
    void aScreeningsOwnFilesAreInputs() {
        work.run("export /five --screening /screened --out /screened/limits.csv")
                .assertRefused(2, "one of the inputs");
    }
}
