package org.gridsieve.internal.commitment;

import java.util.List;
import java.util.Optional;
import org.gridsieve.commitment.Form;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.physics.Device;
import org.gridsieve.screening.Infeasibility;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a period, or a node of its tree, has no schedule. Every row may be broken at a price, so the program always
 * has an optimum, and duals that bound it above zero are a Farkas certificate.
 */
final class InfeasibilityProver {
    private static final int MOST_NODES = 2000;
    private static final int MOST_DEPTH = 300;

    /** The MW by which rows must be shown to be broken: to prune a node, and to store a proof that other code rechecks. */
    private static final double ENOUGH_TO_PRUNE = 1e-9;

    private static final double ENOUGH_TO_STORE = 1e-5;

    private final PeriodProblem problem;
    private final NodeLp elastic;
    private int nodes;

    /** Starts from limits that are known to matter. */
    InfeasibilityProver(PeriodProblem problem, List<LimitId> limits) {
        this.problem = problem;
        elastic = new NodeLp(problem.formulation(Form.PTDF).withViolations().withLimits(limits));
    }

    /** Returns whether a node's relaxation is confirmed to have no point. */
    boolean refutes(@Nullable Branch node) {
        return elastic.solve(problem, node).bound() > ENOUGH_TO_PRUNE;
    }

    /** Returns a proof for the whole period, if a small tree gives one. */
    Optional<Infeasibility> prove() {
        return prove(null, 0);
    }

    private Optional<Infeasibility> prove(@Nullable Branch node, int depth) {
        if (nodes++ > MOST_NODES || depth > MOST_DEPTH) {
            return Optional.empty();
        }
        NodeLp.Solved solved = elastic.solve(problem, node);
        if (solved.bound() > ENOUGH_TO_STORE && solved.result().hasDuals()) {
            return Optional.of(new Infeasibility.Contradiction(elastic.multipliers(solved)));
        }
        List<Device> units = problem.network.devices();
        return Branch.mostFractional(node, units, solved.doubts())
                .flatMap(g -> prove(new Branch(node, g, false), depth + 1)
                        .flatMap(off -> prove(new Branch(node, g, true), depth + 1)
                                .map(on -> new Infeasibility.Split(units.get(g).id(), off, on))));
    }
}
