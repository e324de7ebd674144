package org.gridsieve.internal.shared.store;

import java.util.ArrayList;
import java.util.List;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.internal.shared.input.Remarks;

/** What the user must know about contingencies, wherever they are used. */
public final class ContingencyNotes {
    private ContingencyNotes() {}

    /** Returns the warnings on contingencies that are skipped, and on pairs that are waived. */
    public static List<String> warnings(Contingencies contingencies, List<String> skipped) {
        List<String> warnings = new ArrayList<>();
        if (!skipped.isEmpty()) {
            warnings.add(skipped.size() + " of " + contingencies.list().size()
                    + " contingencies split the grid, and are skipped: " + Remarks.some(skipped));
        }
        if (!contingencies.waivers().isEmpty()) {
            warnings.add("some pairs are waived, so their lines may overload ("
                    + contingencies.waivers().size() + "): "
                    + Remarks.some(contingencies.waivers().stream()
                            .map(pair -> pair.line() + " after " + pair.contingency())
                            .toList()));
        }
        return warnings;
    }
}
