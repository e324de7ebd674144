package org.gridsieve.internal.reference;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridsieve.internal.network.Deadline;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.region.Anchor;
import org.gridsieve.internal.region.Decision;
import org.gridsieve.internal.region.Row;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Reason;
import org.gridsieve.screening.Segment;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Solver;

/** Step 2 of the paper's procedure: one bounding problem for each limit, solved from scratch. */
public final class ReferenceEngine {
    private static final double GAP = 1e-8;

    private final List<Anchor> anchors;
    private final Solver solver;
    private final Optional<Duration> timeLimit;

    /** Prepares to screen over the union of the anchors' regions. */
    public ReferenceEngine(List<Anchor> anchors, Solver solver, Optional<Duration> timeLimit) {
        this.anchors = anchors;
        this.solver = solver;
        this.timeLimit = timeLimit;
    }

    /** Decides one limit of a line with this row. */
    public Decision decide(int limit, Row line) {
        List<Segment> segments =
                anchors.stream().map(anchor -> anchor.slice().segment()).toList();
        BoundingProblem problem = new BoundingProblem(anchors.get(0).slice().relaxation(), segments, limit);
        Deadline deadline = new Deadline(timeLimit);
        Result largest = solver.solve(problem.model(), deadline.options().withGap(GAP));
        if (largest.hasPoint() && largest.objective() >= Anchor.THRESHOLD * line.upper()) {
            return Decision.retained(limit, Reason.REACHABLE);
        }
        if (!largest.isOptimal()) {
            return Decision.undecided(limit, largest);
        }
        // The paper stops here. A solver's word removes nothing, though, so each segment must yield a certificate.
        List<Certificate> certificates = new ArrayList<>();
        for (int segment = 0; segment < anchors.size(); segment++) {
            problem.choose(segment);
            Result result = largest.hasDuals() ? largest : solver.solve(problem.model(), deadline.options());
            if (!result.hasDuals()) {
                return Decision.undecided(limit, result);
            }
            Anchor anchor = anchors.get(segment);
            Certificate certificate = problem.multipliers(anchor.slice(), segment, result);
            if (!anchor.proves(certificate, line, LimitNumbers.sign(limit))) {
                return Decision.retained(limit, Reason.UNPROVED);
            }
            certificates.add(certificate);
        }
        return Decision.removed(limit, certificates);
    }
}
