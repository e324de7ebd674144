package org.gridsieve.scheduling;

/** How a day is searched. Both ways solve the same model, and prove the same gap. */
public enum DayStrategy {
    /** The fastest: a small LP of the statuses that are in doubt, rounded, and a tree where the gap is still open. */
    AUTO,
    /** The usual way, as a baseline: the backend's MILP in a loop that adds the limits which its schedule exceeds. */
    LAZY
}
