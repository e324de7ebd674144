package org.gridsieve.screening;

import java.util.List;

/**
 * What rechecking a screening found.
 *
 * @param problems what is wrong, in words. If there is nothing, every removal is proved
 * @param coverage for the intact grid and each outage, the past periods that the promise covers. Under a budget this
 *     goes by the periods' costs, which are taken as the history or the screening states them
 */
public record Verification(List<String> problems, List<Coverage> coverage) {
    /** Takes immutable copies. */
    public Verification {
        problems = List.copyOf(problems);
        coverage = List.copyOf(coverage);
    }
}
