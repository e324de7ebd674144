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
        return verify(grid, history, screening, progress).problems();
    }

    /** Rechecks every removal, and finds which past periods the promise covers. */
    public static Verification verify(Grid grid, Demands history, Screening screening, Progress progress) {
        Optional<String> scope = ScopeAudit.problem(grid, history, screening);
        if (scope.isPresent()) {
            return new Verification(List.of(scope.get()), List.of());
        }
        // A budget is in the costs that the screening saw.
        Grid screened = grid.formerReading().filter(screening::isFor).orElse(grid);
        progress.begin("verifying topologies", screening.topologies().size());
        List<String> problems = new ArrayList<>();
        List<Coverage> coverage = new ArrayList<>();
        for (Topology topology : screening.topologies()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            String where = topology.outage() == null ? "" : "with line " + topology.outage() + " out, ";
            try {
                coverage.add(new TopologyAudit(
                                screened, history, screening, topology, problem -> problems.add(where + problem))
                        .run());
            } catch (InputException e) {
                problems.add(where + "a proof cannot be followed: " + e.getMessage());
            }
            progress.advance(1);
        }
        return new Verification(problems, coverage);
    }
}
