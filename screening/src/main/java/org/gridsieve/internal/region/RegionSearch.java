package org.gridsieve.internal.region;

import java.io.Serializable;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridsieve.grid.Demands;
import org.gridsieve.internal.network.Deadline;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Region;
import org.gridsieve.screening.Segment;
import org.gridsieve.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The search for a point in one segment's region. If none is found the region is widened, first by its budget and then
 * by its range. Widening is always safe, so a solver that wrongly calls a region empty costs only removals.
 *
 * @param region the region with its point, if one was found
 * @param emptiness proof that no demand in the set can be served, if there is proof
 * @param timedOut whether the time ran out
 */
public record RegionSearch(
        @Nullable Region region, @Nullable Certificate emptiness, boolean timedOut) implements Serializable {
    private static final int PERIODS_IN_MEAN = 32;

    /** Searches, starting at the mean of past periods in the segment, which the history says can be served. */
    public static RegionSearch run(
            Relaxation relaxation, Demands history, Segment segment, Solver solver, Optional<Duration> timeLimit) {
        Feasibility.Finding finding = new Feasibility.Finding(null, null, false);
        for (Segment attempt : new LinkedHashSet<>(List.of(segment, segment.withoutBudget(), Segment.UNBOUNDED))) {
            Slice slice = new Slice(relaxation, attempt);
            double[] mean = relaxation.demandSet().mean(sample(history, attempt));
            Anchor anchor =
                    Centring.at(slice, mean, solver, new Deadline(timeLimit)).orElse(null);
            if (anchor == null) {
                finding = new Feasibility(slice).search(solver, new Deadline(timeLimit));
                Anchor found = finding.anchor();
                anchor = found == null
                        ? null
                        : Centring.at(slice, found.point().coordinates(), solver, new Deadline(timeLimit))
                                .orElse(found);
            }
            if (anchor != null) {
                return new RegionSearch(anchor.describe(), null, false);
            }
        }
        return new RegionSearch(null, finding.emptiness(), finding.timedOut());
    }

    private static int[] sample(Demands history, Segment segment) {
        int[] inside = IntStream.range(0, history.size())
                .filter(t -> segment.contains(history.periods().get(t).total()))
                .toArray();
        int count = Math.min(PERIODS_IN_MEAN, inside.length);
        return count == 0
                ? new int[] {0}
                : IntStream.range(0, count)
                        .map(k -> inside[(int) ((long) k * inside.length / count)])
                        .toArray();
    }
}
