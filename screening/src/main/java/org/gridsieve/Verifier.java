package org.gridsieve;

import java.util.List;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.verification.ScreeningAudit;
import org.gridsieve.run.Progress;
import org.gridsieve.screening.Screening;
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
        return ScreeningAudit.run(
                grid, history, screening, screening.topologies().iterator(), threads, progress);
    }
}
