package org.gridsieve.day;

/** What is laid down for a thermal unit in one step. */
public enum UnitStatus {
    /** It must be off. */
    OFF,
    /** It must be on. */
    ON,
    /** The schedule decides. */
    FREE
}
