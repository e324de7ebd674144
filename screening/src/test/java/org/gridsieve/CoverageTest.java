package org.gridsieve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.FiveNodeExample;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Period;
import org.gridsieve.io.ScreeningFiles;
import org.gridsieve.run.Progress;
import org.gridsieve.run.ThreadRunner;
import org.gridsieve.screening.Coverage;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.Verification;
import org.gridsieve.solver.Outcome;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Termination;
import org.gridsieve.testing.Backends;
import org.gridsieve.testing.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which past periods a budget covers, and what it takes to leave one out. */
class CoverageTest {
    private static final Grid GRID = FiveNodeExample.grid();

    /** The fourth is too much for the lines, and the fifth too little for any unit. */
    private static final Demands HISTORY = FiveNodeExample.history()
            .with(Stream.concat(
                            FiveNodeExample.history().stream().map(Period::withoutCost),
                            Stream.of(new Period("jam", 0, 100), new Period("lull", 2, 0)))
                    .toList());

    @TempDir
    Path folder;

    private Verification verify(ScreeningOptions options, Consumer<JsonNode> edit) throws IOException {
        ScreeningFiles.write(folder, new Screener(Backends.RUNNER).screen(GRID, HISTORY, options));
        ObjectMapper mapper = new ObjectMapper();
        JsonNode root = mapper.readTree(folder.resolve("screening.json").toFile());
        edit.accept(root);
        mapper.writeValue(folder.resolve("screening.json").toFile(), root);
        return Verifier.verify(GRID, HISTORY, ScreeningFiles.read(folder), 2, Progress.SILENT);
    }

    private static ObjectNode at(JsonNode root, String pointer) {
        return (ObjectNode) root.at(pointer);
    }

    @Test
    void periodsWithNoScheduleAreProvedSo() throws IOException {
        Verification verification = verify(ScreeningOptions.defaults(), root -> assertThat(
                        root.at("/topologies/0/costing/unservable/4").has("unit"))
                .isTrue());
        assertThat(verification.problems()).isEmpty();
        assertThat(verification.coverage()).containsExactly(new Coverage(null, List.of(3, 4), List.of()));
    }

    @Test
    void aBlankedCostFailsWithOrWithoutABorrowedProof() throws IOException {
        for (String borrowed : List.of("none", "3", "4")) {
            Verification verification = verify(ScreeningOptions.defaults(), root -> {
                ((ArrayNode) root.at("/inputs/costs")).setNull(2);
                ObjectNode proofs = at(root, "/topologies/0/costing/unservable");
                proofs.set(proofs.has(borrowed) ? "2" : "3", proofs.get(proofs.has(borrowed) ? borrowed : "3"));
            });
            assertThat(verification.problems()).singleElement().asString().contains("period t3", "no valid proof");
        }
    }

    @Test
    void aScreeningStoredWithoutProofsSaysWhatItDoesNotCover() throws IOException {
        Verification verification = verify(ScreeningOptions.defaults(), root -> {
            ((ArrayNode) root.at("/inputs/costs")).setNull(2);
            at(root, "/topologies/0").remove("costing");
        });
        assertThat(verification.problems()).isEmpty();
        assertThat(verification.coverage().get(0).unknown()).containsExactly(2, 3, 4);
    }

    @Test
    void anOutagesBudgetIsHeldAgainstItsCosts() throws IOException {
        ScreeningOptions options = ScreeningOptions.defaults().withOutages(List.of("l2"));
        assertThat(verify(options, root -> {}).problems()).isEmpty();
        assertThat(verify(options, root -> {
                            ObjectNode region = at(root, "/topologies/1/regions/0");
                            region.put("intercept", region.get("intercept").asDouble() - 1);
                        })
                        .problems())
                .anyMatch(problem -> problem.startsWith("with line l2 out, the budget lies below"));
    }

    @Test
    void aSteepBudgetEarnsNoAllowance() throws IOException {
        // The dearest period, t3, costs 772.5 at 69 MW. This line allows 300 there, and rounding would excuse 690 more
        // at its slope.
        assertThat(verify(ScreeningOptions.defaults(), root -> at(root, "/topologies/0/regions/0")
                                .put("slope", -1e10)
                                .put("intercept", 300 + 69e10))
                        .problems())
                .anyMatch(problem -> problem.contains("budget lies below the cost of period t2, and 1 more"));
    }

    @Test
    void aSolverThatFailsWhileCostingLowersNoBudget() {
        Demands history = HISTORY.with(HISTORY.periods().subList(0, 3));
        SolverFactory failsOnT3 = Backends.tampered(
                "flaky",
                (model, result) -> model.rows() > 0 && model.rowLower(0) == 69
                        ? new Outcome(Termination.FAILED, "")
                        : Backends.honest(model, result));
        // A unit with no upper bound, too dear to run, sends the costing to the backend.
        Grid grid = new Grid(
                GRID.buses(),
                GRID.lines(),
                Stream.concat(
                                GRID.generators().stream(),
                                Stream.of(new Generator("spare", "n4", 1000, 0, Double.POSITIVE_INFINITY)))
                        .toList());
        Screening screening =
                new Screener(new ThreadRunner(failsOnT3, 1)).screen(grid, history, ScreeningOptions.defaults());

        assertThat(screening.warnings()).singleElement().asString().contains("without a budget: t3");
        assertThat(BruteForce.cost(grid, history.buses(), history.periods().get(2), screening.retained()::contains))
                .isCloseTo(772.5, within(1e-6));
        assertThat(Verifier.verify(grid, history, screening, 2, Progress.SILENT)
                        .coverage()
                        .get(0)
                        .covers(2))
                .isTrue();
    }
}
