package org.gridsieve.solver.cplex;

import org.gridsieve.solver.Termination;
import org.jspecify.annotations.Nullable;

/** Where one call of CPLEX's {@code solve} ended. The bound includes the objective's constant, or is NaN. */
record Stop(Termination termination, String detail, double @Nullable [] point, double bound) {
    /** Keeps what an earlier call on the same model found, where this one has nothing. */
    Stop after(Stop earlier) {
        return new Stop(
                termination,
                detail,
                point == null ? earlier.point : point,
                Double.isNaN(bound) ? earlier.bound : bound);
    }
}
