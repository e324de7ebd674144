package org.gridsieve.internal.reference;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsieve.internal.network.Deadline;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.region.Anchor;
import org.gridsieve.internal.region.Decision;
import org.gridsieve.internal.region.Lagrangian;
import org.gridsieve.internal.region.Row;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Reason;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Solver;

/**
 * Step 2 of the paper's procedure: the whole bounding problem for each limit. The paper's binaries choose a segment of
 * the budget; here the segments are taken in turn, so that each is one linear program that stays warm.
 */
public final class ReferenceEngine {
    private final List<Anchor> anchors;
    private final Solver solver;
    private final Optional<Duration> timeLimit;

    /** Prepares to screen over the union of the anchors' regions. */
    public ReferenceEngine(List<Anchor> anchors, Solver solver, Optional<Duration> timeLimit) {
        this.anchors = anchors;
        this.solver = solver;
        this.timeLimit = timeLimit;
    }

    /** Decides some limits. */
    public List<Decision> decide(int[] limits) {
        Map<Integer, Decision> retained = new HashMap<>();
        Map<Integer, List<Certificate>> proofs = new HashMap<>();
        // A basis suits the next line in the same direction better than the same line in the other.
        List<Integer> order = Arrays.stream(limits)
                .boxed()
                .sorted(Comparator.comparingInt(LimitNumbers::sign))
                .toList();
        // High demand retains the most, and what one segment retains the others need not look at.
        for (Anchor anchor : Lists.reverse(anchors)) {
            BoundingProblem problem = new BoundingProblem(anchor);
            for (int limit : Iterables.filter(order, open -> !retained.containsKey(open))) {
                Decision decision = decide(problem, anchor, limit);
                if (decision.reason().retains()) {
                    retained.put(limit, decision);
                } else {
                    proofs.computeIfAbsent(limit, unused -> new ArrayList<>()).addAll(0, decision.certificates());
                }
            }
        }
        return Arrays.stream(limits)
                .mapToObj(limit ->
                        retained.getOrDefault(limit, Decision.removed(limit, proofs.getOrDefault(limit, List.of()))))
                .toList();
    }

    private Decision decide(BoundingProblem problem, Anchor anchor, int limit) {
        Row line = anchor.slice().relaxation().line(limit / 2);
        Deadline deadline = new Deadline(timeLimit);
        while (true) {
            Result largest = solver.solve(problem.towards(limit), deadline.options());
            if (largest.hasPoint() && largest.objective() >= Anchor.THRESHOLD * line.upper()) {
                return Decision.retained(limit, Reason.REACHABLE);
            }
            if (!largest.hasDuals()) {
                return Decision.undecided(limit, largest);
            }
            // The paper stops here. A solver's word removes nothing, though, so its duals must yield a proof.
            Certificate certificate = problem.multipliers(largest);
            Lagrangian prices = anchor.slice().lagrangian(line, LimitNumbers.sign(limit), certificate);
            if (anchor.proves(prices, line)) {
                return Decision.removed(limit, List.of(certificate));
            }
            if (!problem.addPeriods(prices)) {
                return Decision.retained(limit, Reason.UNPROVED);
            }
        }
    }
}
