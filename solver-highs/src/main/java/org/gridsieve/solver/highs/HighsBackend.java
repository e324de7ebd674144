package org.gridsieve.solver.highs;

import com.sun.jna.Pointer;
import java.util.Map;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.ModelView;
import org.gridsieve.solver.Backend;
import org.gridsieve.solver.Changes;
import org.gridsieve.solver.Outcome;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.Termination;

/** One HiGHS instance. */
final class HighsBackend implements Backend {
    /** Below this many entries an LP takes milliseconds, and presolve or a callback per iteration only slow it. */
    private static final int SMALL_LP = 50_000;

    private static final int SMALL_LP_ROWS = 500;

    /** From so many rows on, the dual simplex takes in new columns sooner than the primal does. */
    private static final int ROWS_FOR_DUAL = 200;

    /** An LP is wide if it has so many columns for each row. */
    private static final int WIDE_LP = 8;

    private static final int NOT_SET = 0;

    private final Pointer highs = Highs.Highs_create();
    private final HighsOptions settings;
    private ModelView model = new Model();
    private SolveOptions running = SolveOptions.defaults();
    private boolean watchingLp;
    private boolean newCosts;

    // HiGHS keeps the flag between runs, so it is written on every call. The field keeps the callback alive.
    private final Highs.Interrupt interrupt =
            (type, message, out, in, user) -> in.setInt(0, running.isCancelled() ? 1 : 0);

    HighsBackend(Map<String, String> nativeOptions) {
        try {
            settings = new HighsOptions(highs, nativeOptions);
        } catch (IllegalArgumentException e) {
            Highs.Highs_destroy(highs);
            throw e;
        }
        Highs.Highs_setCallback(highs, interrupt, null);
        Highs.Highs_startCallback(highs, Highs.MIP_INTERRUPT);
        Highs.Highs_startCallback(highs, Highs.IPM_INTERRUPT);
    }

    @Override
    public void load(ModelView model) {
        this.model = model;
        newCosts = false;
        new HighsModel(highs, model).load();
    }

    @Override
    public void update(ModelView model, Changes changes) {
        new HighsModel(highs, model).update(changes);
        newCosts = changes.objective();
    }

    @Override
    public Outcome solve(SolveOptions options) {
        running = options;
        long begun = System.nanoTime();
        double limit = options.timeLimit()
                .map(time -> time.getSeconds() + time.getNano() / 1e9)
                .orElse(Model.INFINITY);
        boolean mip = model.hasIntegers();
        boolean large = model.entries() > SMALL_LP || model.rows() > SMALL_LP_ROWS;
        watchLp(!mip && large);
        // Presolve compares parallel columns in pairs, which can take a hundred times as long as the simplex on a wide
        // LP.
        int status = run(limit, mip || (large && model.columns() < WIDE_LP * model.rows()));
        Termination termination = verdict(status);
        // Presolve in 1.12 calls some feasible MIPs infeasible, and an old basis can leave the simplex stuck.
        if (termination == Termination.FAILED
                || termination == Termination.INFEASIBLE_OR_UNBOUNDED
                || (mip && termination == Termination.INFEASIBLE)) {
            Highs.Highs_clearSolver(highs);
            boolean presolve = !mip && !large && termination == Termination.FAILED;
            status = run(limit - (System.nanoTime() - begun) / 1e9, presolve);
        }
        // On a few badly scaled LPs the simplex ends without a verdict even from a fresh start.
        if (!mip && verdict(status) == Termination.FAILED) {
            Highs.Highs_clearSolver(highs);
            settings.setInteriorPoint(true);
            status = run(limit - (System.nanoTime() - begun) / 1e9, false);
            settings.setInteriorPoint(false);
        }

        return read(status);
    }

    @Override
    public void close() {
        Highs.Highs_destroy(highs);
    }

    private void watchLp(boolean watch) {
        if (watch && !watchingLp) {
            Highs.Highs_startCallback(highs, Highs.SIMPLEX_INTERRUPT);
        } else if (!watch && watchingLp) {
            Highs.Highs_stopCallback(highs, Highs.SIMPLEX_INTERRUPT);
        }
        watchingLp = watch;
    }

    private int run(double seconds, boolean presolve) {
        boolean mip = model.hasIntegers();
        settings.apply(running, seconds, mip);
        settings.setPresolve(presolve);
        settings.setDual(!newCosts && model.rows() > ROWS_FOR_DUAL);
        if (mip) {
            // Without a start, HiGHS would try to repair the last solve's point and so depend on it.
            Highs.Highs_clearSolver(highs);
            running.start().ifPresent(start -> Highs.Highs_setSolution(highs, start, null, null, null));
        }
        // The time limit is measured on a clock that otherwise adds up over all runs.
        Highs.Highs_zeroAllClocks(highs);
        if (mip && !settings.wantsLog()) {
            QuietStdout.during(this::runOnThisThread);
        } else {
            runOnThisThread();
        }
        return Highs.Highs_getModelStatus(highs);
    }

    private void runOnThisThread() {
        // A thread keeps the scheduler of its first run, and refuses an instance that asks for another size.
        if (Highs.Highs_run(highs) == Highs.ERROR && Highs.Highs_getModelStatus(highs) == NOT_SET) {
            Highs.Highs_resetGlobalScheduler(1);
            Highs.Highs_run(highs);
        }
    }

    /** With very small entries, HiGHS can call a point optimal that is feasible only in its scaled model. */
    private Termination verdict(int status) {
        Termination termination = termination(status);
        return termination == Termination.OPTIMAL && !isFeasible("primal_solution_status")
                ? Termination.FAILED
                : termination;
    }

    private Outcome read(int status) {
        Outcome outcome = new Outcome(termination(status), "HiGHS model status " + status);
        if (isFeasible("primal_solution_status")) {
            double[] point = new double[model.columns()];
            double[] reducedCosts = new double[model.columns()];
            double[] duals = new double[model.rows()];
            Highs.Highs_getSolution(highs, point, reducedCosts, null, duals);
            outcome.point(point);
            if (status == 7) {
                outcome.duals(duals, reducedCosts);
            }
        }
        double[] bound = new double[1];
        if (model.hasIntegers() && Highs.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound) == 0) {
            outcome.bound(bound[0]);
        }
        return outcome;
    }

    private boolean isFeasible(String info) {
        int[] value = new int[1];
        return Highs.Highs_getIntInfoValue(highs, info, value) == 0 && value[0] == Highs.FEASIBLE;
    }

    private static Termination termination(int status) {
        return switch (status) {
            case 7 -> Termination.OPTIMAL;
            case 8 -> Termination.INFEASIBLE;
            case 9 -> Termination.INFEASIBLE_OR_UNBOUNDED;
            case 10 -> Termination.UNBOUNDED;
            case 13 -> Termination.TIME_LIMIT;
            case 11, 12, 14, 16, 18 -> Termination.OTHER_LIMIT;
            case 17, 19 -> Termination.CANCELLED;
            default -> Termination.FAILED;
        };
    }
}
