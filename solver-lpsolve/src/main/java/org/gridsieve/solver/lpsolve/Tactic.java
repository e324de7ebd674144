package org.gridsieve.solver.lpsolve;

import com.sun.jna.Pointer;

/** Ways to set lp_solve up, in the order in which they are tried. What defeats one seldom defeats the next. */
enum Tactic {
    /** Geometric scaling by powers of two, which adds no rounding error. */
    SCALED(4 + 32 + 64, false, 2e-7),
    UNSCALED(0, false, 2e-7),
    /** Scales the largest entries to 1, and so ignores entries that are only noise. */
    EXTREME_PRIMAL(1 + 32, true, 2e-7),
    UNSCALED_PRIMAL(0, true, 1e-9),
    EXTREME(1 + 32, false, 1e-9),
    SCALED_PRIMAL(4 + 32 + 64, true, 1e-5);

    private static final int PRIMAL_PRIMAL = 5;
    private static final int DUAL_PRIMAL = 6;
    private static final int NO_DEPTH_LIMIT = 0;

    private final int scaling;
    private final boolean primal;
    private final double smallestPivot;

    Tactic(int scaling, boolean primal, double smallestPivot) {
        this.scaling = scaling;
        this.primal = primal;
        this.smallestPivot = smallestPivot;
    }

    @SuppressWarnings("UnsafeFinalization") // The fields are plain numbers, not native handles.
    void applyTo(Pointer lp) {
        LpSolve.set_verbose(lp, 0);
        LpSolve.set_scaling(lp, scaling);
        LpSolve.set_simplextype(lp, primal ? PRIMAL_PRIMAL : DUAL_PRIMAL);
        LpSolve.set_epspivot(lp, smallestPivot);
        LpSolve.set_bb_depthlimit(lp, NO_DEPTH_LIMIT);
        // By default a column with bounds beyond a million is split in two, as if it were free.
        LpSolve.set_negrange(lp, -LpSolve.NO_BOUND);
    }
}
