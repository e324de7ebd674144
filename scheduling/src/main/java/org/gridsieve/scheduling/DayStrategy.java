package org.gridsieve.scheduling;

/** How a day is searched. All ways solve the same model, and prove the same gap. */
public enum DayStrategy {
    /** The fastest: a small LP of the statuses that are in doubt, rounded, and a tree where the gap is still open. */
    AUTO,
    /** The usual way, as a baseline: the backend's MILP in a loop that adds the limits which its schedule exceeds. */
    LAZY,
    /** The backend's MILP with the limits that a screening retained. Any other limit is put back if the schedule exceeds it. */
    REDUCED
}
