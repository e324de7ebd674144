package org.gridsieve.internal.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.limits.Loading;

/** The limits that some feasible point has been seen to reach. Each is retained with no search of its own. */
public final class ReachedLimits {
    /** The share of its rating by which a solver's tolerance may leave a flow over. */
    private static final double WITHIN_TOLERANCE = 1e-5;

    private final Limits limits;
    private final Set<LimitId> reached = new HashSet<>();

    /** Starts with none. */
    public ReachedLimits(Limits limits) {
        this.limits = limits;
    }

    /** Returns whether a point has reached a limit. */
    public boolean contains(LimitId limit) {
        return reached.contains(limit);
    }

    /** Adds the limits that these flows reach, and returns true, unless they break one. */
    public boolean addAt(double[] flows) {
        return addAt(flows, limits);
    }

    /** The same at a point whose overflows have eased the limits. */
    public boolean addAt(double[] flows, Limits eased) {
        List<Loading> tight = eased.exceeded(flows, RemovalRule.THRESHOLD - 1);
        boolean feasible = tight.isEmpty() || tight.get(0).share() <= 1 + WITHIN_TOLERANCE;
        if (feasible) {
            tight.forEach(loading -> reached.add(loading.limit()));
        }
        return feasible;
    }
}
