package org.gridsieve;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.threads.Workers;
import org.gridsieve.internal.verify.ScopeAudit;
import org.gridsieve.internal.verify.TopologyAudit;
import org.gridsieve.run.Progress;
import org.gridsieve.screening.Coverage;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.Topology;
import org.gridsieve.screening.Verification;

/**
 * Rechecks a screening from its certificates by arithmetic alone. It needs no solver, and shares almost no code with the
 * engines that made the screening.
 */
public final class Verifier {
    private Verifier() {}

    /** Returns the problems that {@link #verify} finds, with no progress reports. */
    public static List<String> problems(Grid grid, Demands history, Screening screening) {
        return problems(grid, history, screening, Progress.SILENT);
    }

    /** Returns what is wrong, in words. If the list is empty, every removal is proved for this grid and this history. */
    public static List<String> problems(Grid grid, Demands history, Screening screening, Progress progress) {
        return verify(grid, history, screening, Runtime.getRuntime().availableProcessors(), progress)
                .problems();
    }

    /** Rechecks every removal on so many threads, and finds which past periods the promise covers. */
    public static Verification verify(Grid grid, Demands history, Screening screening, int threads, Progress progress) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + threads);
        }
        Optional<String> scope = ScopeAudit.problem(grid, history, screening);
        if (scope.isPresent()) {
            return new Verification(List.of(scope.get()), List.of());
        }
        // A budget is in the costs that the screening saw.
        Grid screened = grid.formerReading().filter(screening::isFor).orElse(grid);
        progress.begin("verifying topologies", screening.topologies().size());
        List<String> problems = new ArrayList<>();
        List<Coverage> coverage = new ArrayList<>();
        try (Workers workers = new Workers(threads)) {
            // Each audit holds a table of flows, so only as many run at once as there are threads.
            for (List<Topology> batch : Lists.partition(screening.topologies(), threads)) {
                for (Verification part : workers.map(
                        batch, topology -> new TopologyAudit(screened, history, screening, topology, workers).run())) {
                    problems.addAll(part.problems());
                    coverage.addAll(part.coverage());
                }
                progress.advance(batch.size());
            }
        }
        return new Verification(problems, coverage);
    }
}
