package org.gridsieve.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.gridsieve.internal.interior.InteriorSearch;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Reason;
import org.gridsieve.screening.Region;
import org.gridsieve.screening.Segment;
import org.jspecify.annotations.Nullable;

/**
 * The regions of one topology.
 *
 * @param regions one for each segment, or none if some segment has no point
 * @param unservable proof that no demand in the set can be served, if there is proof
 * @param failure why every limit stays, if there are no regions
 * @param warnings what had to be widened or given up
 */
record Regions(List<Region> regions, @Nullable Certificate unservable, Reason failure, List<String> warnings) {
    /** Sums up the search in each segment. */
    static Regions of(List<Segment> segments, List<InteriorSearch> searches) {
        List<Region> regions = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int s = 0; s < segments.size(); s++) {
            InteriorSearch search = searches.get(s);
            Region region = search.region();
            if (region == null) {
                String why = search.timedOut()
                        ? "the time ran out before an operating point was found"
                        : "the solver gave no operating point that passes the check";
                return new Regions(
                        List.of(),
                        search.emptiness(),
                        search.timedOut() ? Reason.TIME_LIMIT : Reason.UNPROVED,
                        search.emptiness() == null ? List.of(why + ", so every limit is retained") : List.of());
            }
            if (!region.segment().equals(segments.get(s))) {
                warnings.add("no dispatch was found within segment " + (s + 1) + " of the budget, so "
                        + (region.segment().equals(segments.get(s).withoutBudget())
                                ? "its range"
                                : "the whole demand set")
                        + " is screened without a budget; check that the history's costs belong to this grid");
            }
            regions.add(region);
        }
        return new Regions(regions, null, Reason.UNPROVED, warnings);
    }
}
