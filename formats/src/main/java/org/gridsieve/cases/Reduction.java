package org.gridsieve.cases;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Line;
import org.jspecify.annotations.Nullable;

/**
 * What a format needs in order to export a screened case.
 *
 * @param retained the limits that must stay
 * @param comments lines that say what the export rests on, for a format that has room for them
 * @param period the one period that a file is to hold, or null for the case's own demand or periods
 */
public record Reduction(
        Set<Limit> retained,
        List<String> comments,
        @Nullable Demands period) {
    /** Takes immutable copies. */
    public Reduction {
        retained = ImmutableSet.copyOf(retained);
        comments = List.copyOf(comments);
    }

    /** Returns the ids of the lines that have a capacity, and need it in neither direction. */
    public Set<String> unratedLines(Grid grid) {
        Set<String> kept = retained.stream().map(Limit::line).collect(Collectors.toSet());
        return grid.lines().stream()
                .filter(Line::isLimited)
                .map(Line::id)
                .filter(id -> !kept.contains(id))
                .collect(ImmutableSet.toImmutableSet());
    }
}
