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
                "flows.csv; solve /five --out /; not as gridsieve made it",
                "limits.csv; screen /five --history /limits.csv --out /; one of the inputs",
                "report.html; screen /five --history /five/history.csv --out /; not as gridsieve made it",
                "mine.csv; screen /five --history /mine.csv --save-history /mine.csv --out /out; one of the inputs",
                "mine.csv; screen /five --history /five/demand.csv --save-history /mine.csv --out /out; not as gridsieve made it",
                "mine.csv; generate demand /five --out /mine.csv; not as gridsieve made it",
                "five/history.csv; demo --out /five; not as gridsieve made it",
                "mine.m; export /five --screening /screened --out /mine.m; not as gridsieve made it",
                "mine.lp; export /five --screening /screened --out /mine.lp; not as gridsieve made it",
                "evaluation.csv; evaluate /five --demand /evaluation.csv --screening /screened --out /; one of the inputs",
                "solvers.csv; compare /five --history /solvers.csv --out /; one of the inputs",
                "experiments.csv; experiment /five --out /; not as gridsieve made it",
                "benchmark.csv; benchmark /five --history /benchmark.csv --out /; one of the inputs"
            })
    void aUsersFileIsKept(String file, String command, String phrase) {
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
}
