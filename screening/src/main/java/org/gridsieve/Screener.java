package org.gridsieve;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.physics.Blocks;
import org.gridsieve.internal.study.MemoryNeed;
import org.gridsieve.internal.study.ScreeningRun;
import org.gridsieve.internal.study.Study;
import org.gridsieve.run.Progress;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.screening.UnservableException;
import org.gridsieve.solver.SolverException;

/**
 * Proves which line limits a unit commitment problem can do without, by the cost-driven screening of Porras, Pineda,
 * Morales and Jiménez-Cordero (arXiv 2104.05746). A limit is removed only on a certificate that has been checked by
 * arithmetic, so a faulty solver costs removals but never causes a wrong one.
 */
public final class Screener {
    private final TaskRunner runner;

    /** Screens wherever the runner runs tasks, with its solver. */
    @Inject
    public Screener(TaskRunner runner) {
        this.runner = runner;
    }

    /** Screens with no progress reports. */
    public Screening screen(Grid grid, Demands history, ScreeningOptions options) {
        return screen(grid, history, options, Progress.SILENT);
    }

    /**
     * Screens every limit of a grid for the demands that a history spans. If the method has a budget, past periods with
     * no cost are solved first.
     *
     * @throws UnservableException if no demand in the set can be served
     * @throws InputException if the inputs do not fit each other or the memory
     * @throws IllegalArgumentException if the options have both outages and contingencies
     * @throws SolverException if the backend is unavailable or breaks down
     */
    public Screening screen(Grid grid, Demands history, ScreeningOptions options, Progress progress) {
        if (options.contingencies().isPresent() && !options.outages().isEmpty()) {
            throw new IllegalArgumentException(
                    "outages allow a redispatch and contingencies do not, so a screening takes only one of the two");
        }
        history.buses().forEach(grid::busIndex);
        options.outages().forEach(grid::lineIndex);
        MemoryNeed.check(
                grid,
                history,
                options,
                runner.tasksInThisProcess(),
                Runtime.getRuntime().maxMemory());
        return new ScreeningRun(new Study(grid, history, options), runner, progress).run();
    }

    /** Returns the ids of the lines in service whose loss does not split the grid. */
    public static List<String> allOutages(Grid grid) {
        Blocks blocks = new Blocks(grid);
        return IntStream.range(0, grid.lines().size())
                .filter(line -> !blocks.isBridge(line))
                .mapToObj(grid.lines()::get)
                .filter(line -> line.susceptance() != 0)
                .map(Line::id)
                .toList();
    }
}
