package org.gridsieve.solver.lpsolve;

import com.sun.jna.Pointer;
import java.util.Optional;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.ModelView;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.Termination;

/** The callback that stops lp_solve. Its own time-out counts whole seconds only, and it can cycle without end. */
final class Watchdog implements LpSolve.Abort {
    private SolveOptions options = SolveOptions.defaults();
    private long begun;
    private double seconds;
    private long patience;
    private boolean fired;

    void beginSolve(SolveOptions options) {
        this.options = options;
        begun = System.nanoTime();
        seconds = options.timeLimit()
                .map(time -> time.getSeconds() + time.getNano() / 1e9)
                .orElse(Model.INFINITY);
    }

    /** The callback comes about once a pivot, and a healthy simplex needs a few pivots per row and column. */
    void beginAttempt(ModelView model) {
        patience = model.hasIntegers() ? Long.MAX_VALUE : 1000 + 30L * (model.rows() + model.columns());
        fired = false;
    }

    /** Returns whether this attempt was cut short, so that its status proves nothing. */
    boolean fired() {
        return fired;
    }

    Optional<Termination> reasonToStop() {
        if (options.isCancelled()) {
            return Optional.of(Termination.CANCELLED);
        }
        return (System.nanoTime() - begun) / 1e9 >= seconds ? Optional.of(Termination.TIME_LIMIT) : Optional.empty();
    }

    @Override
    public int invoke(Pointer lp, Pointer user) {
        patience--;
        fired = fired || patience < 0 || reasonToStop().isPresent();
        return fired ? 1 : 0;
    }
}
