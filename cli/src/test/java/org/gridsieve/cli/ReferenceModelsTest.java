package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridsieve.testing.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Public LPs and MILPs, held against optima that two other solvers agree on. */
class ReferenceModelsTest {
    @TempDir
    Path folder;

    @Test
    void bothBundledSolversGiveTheKnownAnswers() {
        // One of each kind: an LP with a constant in its objective, a MILP, and the two ways of having no optimum.
        List<String> models = List.of("e226.mps", "egout.mps", "gas11.mps", "woodinfe.mps");
        List<Object> command =
                new ArrayList<>(List.of("compare", "--solvers", "highs,scip", "--repeats", 1, "--out", folder));
        models.forEach(model -> command.add(RealData.path("models/" + model)));
        Run.ok(command.toArray());

        Map<String, Map<String, String>> known =
                Maps.uniqueIndex(RealData.table(RealData.path("models/optima.csv")), row -> row.get("model"));
        assertThat(RealData.table(folder.resolve("runs.csv")))
                .hasSize(2 * models.size())
                .allSatisfy(run -> {
                    Map<String, String> answer = known.get(run.get("instance"));
                    assertThat(run.get("status")).isEqualTo(answer.get("status"));
                    if (answer.get("status").equals("optimal")) {
                        assertThat(Double.parseDouble(run.get("objective")))
                                .isCloseTo(Double.parseDouble(answer.get("objective")), withinPercentage(0.01));
                    }
                });
    }
}
