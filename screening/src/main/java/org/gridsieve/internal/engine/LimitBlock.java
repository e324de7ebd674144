package org.gridsieve.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.gridsieve.internal.engine.fast.FastEngine;
import org.gridsieve.internal.engine.reference.ReferenceEngine;
import org.gridsieve.internal.proof.Decision;
import org.gridsieve.internal.proof.RemovalRule;
import org.gridsieve.internal.relaxation.InteriorPoint;
import org.gridsieve.internal.relaxation.Relaxation;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Engine;
import org.gridsieve.screening.Region;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.solver.Solver;

/** Decides a block of limits on one topology with the chosen engine. */
public final class LimitBlock {
    private LimitBlock() {}

    /** Tries each limit's hint first: certificates from another topology, which often hold here too. */
    public static List<Decision> decide(
            Relaxation relaxation,
            List<Region> regions,
            List<LimitId> limits,
            Map<LimitId, List<Certificate>> hints,
            ScreeningOptions options,
            Solver solver) {
        List<InteriorPoint> interiors = InteriorPoint.of(relaxation, regions);
        FastEngine fast = new FastEngine(interiors, solver, options.timeLimit());
        List<Decision> decisions = new ArrayList<>();
        List<LimitId> forReference = new ArrayList<>();
        for (LimitId limit : limits) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            List<Certificate> hint = hints.getOrDefault(limit, List.of());
            // An island's name may mean something else on another topology.
            if (!hint.isEmpty()
                    && hint.stream()
                            .allMatch(certificate -> certificate.islands().isEmpty())
                    && RemovalRule.holds(interiors, hint, relaxation.row(limit.flow()), limit.sign())) {
                decisions.add(Decision.removed(limit, hint));
            } else if (options.engine() == Engine.FAST) {
                Decision decision = fast.decide(limit);
                if (fast.isFinal(decision)) {
                    decisions.add(decision);
                } else {
                    forReference.add(limit);
                }
            } else {
                forReference.add(limit);
            }
        }
        if (!forReference.isEmpty()) {
            decisions.addAll(new ReferenceEngine(interiors, solver, options).decide(forReference));
        }
        return decisions;
    }
}
