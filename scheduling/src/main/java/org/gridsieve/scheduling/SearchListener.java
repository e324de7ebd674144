package org.gridsieve.scheduling;

import org.gridsieve.scheduling.result.Bracket;

/** Hears how the search for a schedule is getting on, several times a second, on the thread that asked for the schedule. */
@FunctionalInterface
public interface SearchListener {
    /** Hears nothing. */
    SearchListener SILENT = (stage, bracket, seconds) -> {};

    /** The search is at a stage, such as {@code rounding}, and knows this much after so many seconds. The stages' names are for people, and may change. */
    void update(String stage, Bracket bracket, double seconds);
}
