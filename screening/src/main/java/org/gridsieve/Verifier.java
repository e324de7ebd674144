package org.gridsieve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.verify.ScopeAudit;
import org.gridsieve.internal.verify.TopologyAudit;
import org.gridsieve.run.Progress;
import org.gridsieve.screening.Reason;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.Topology;
import org.gridsieve.screening.Verdict;

/**
 * Rechecks a screening from its certificates by arithmetic alone. It needs no solver, and shares almost no code with the
 * engines that made the screening.
 */
public final class Verifier {
    private Verifier() {}

    /** Verifies with no progress reports. */
    public static List<String> problems(Grid grid, Demands history, Screening screening) {
        return problems(grid, history, screening, Progress.SILENT);
    }

    /** Returns what is wrong, in words. If the list is empty, every removal is proved for this grid and this history. */
    public static List<String> problems(Grid grid, Demands history, Screening screening, Progress progress) {
        Optional<String> scope = ScopeAudit.problem(grid, history, screening);
        List<Verdict> removed = screening.verdicts().stream()
                .filter(verdict -> !verdict.isRetained() && verdict.reason() != Reason.UNLIMITED)
                .toList();
        if (scope.isPresent() || removed.isEmpty()) {
            return scope.stream().toList();
        }
        progress.begin("verifying topologies", screening.topologies().size());
        List<String> problems = new ArrayList<>();
        for (Topology topology : screening.topologies()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            String where = topology.outage() == null ? "" : "with line " + topology.outage() + " out, ";
            try {
                new TopologyAudit(grid, history, screening, topology)
                        .problems(removed)
                        .forEach(problem -> problems.add(where + problem));
            } catch (InputException e) {
                problems.add(where + "a proof cannot be followed: " + e.getMessage());
            }
            progress.advance(1);
        }
        return List.copyOf(problems);
    }
}
