package org.gridsieve.internal.study;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridsieve.internal.fast.FastEngine;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.reference.ReferenceEngine;
import org.gridsieve.internal.region.Anchor;
import org.gridsieve.internal.region.Decision;
import org.gridsieve.internal.region.Relaxation;
import org.gridsieve.internal.region.Row;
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
            int[] limits,
            IntFunction<List<Certificate>> hints,
            ScreeningOptions options,
            Solver solver) {
        List<Anchor> anchors =
                regions.stream().map(region -> Anchor.of(relaxation, region)).toList();
        FastEngine fast = options.engine() == Engine.FAST ? new FastEngine(anchors, solver, options.timeLimit()) : null;
        List<Integer> left = new ArrayList<>();
        List<Decision> decisions = new ArrayList<>();
        Row row = null;
        for (int k = 0; k < limits.length; k++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            int limit = limits[k];
            if (row == null || limits[k - 1] / 2 != limit / 2) {
                row = relaxation.uncachedLine(limit / 2);
            }
            List<Certificate> hint = hints.apply(limit);
            if (holds(hint, anchors, row, limit)) {
                decisions.add(Decision.removed(limit, hint));
            } else if (fast != null) {
                decisions.add(fast.decide(limit, row));
            } else {
                left.add(limit);
            }
        }
        if (!left.isEmpty()) {
            decisions.addAll(new ReferenceEngine(anchors, solver, options.timeLimit()).decide(Ints.toArray(left)));
        }
        return decisions;
    }

    private static boolean holds(List<Certificate> hint, List<Anchor> anchors, Row line, int limit) {
        int sign = LimitNumbers.sign(limit);
        // An island's name may mean something else on another topology.
        if (hint.stream().anyMatch(certificate -> !certificate.islands().isEmpty())) {
            return false;
        }
        if (hint.size() == 1 && hint.get(0).servesAllRegions()) {
            return Anchor.loosest(anchors).proves(hint.get(0), line, sign);
        }
        return hint.size() == anchors.size()
                && IntStream.range(0, hint.size()).allMatch(k -> anchors.get(k).proves(hint.get(k), line, sign));
    }
}
