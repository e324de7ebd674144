package org.gridsieve.screening;

/** Which total demands a method with a budget covers. */
public enum BudgetRange {
    /** All that the demand set holds: the outer segments run on past the observed totals. */
    OPEN,
    /** Only those between the lowest and the highest total of the history. */
    OBSERVED
}
