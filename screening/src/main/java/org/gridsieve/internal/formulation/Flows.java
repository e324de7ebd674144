package org.gridsieve.internal.formulation;

import org.gridsieve.internal.shared.modelling.SparseRow;

/** How a model expresses a line's flow: as terms in its columns, plus a constant that may depend on the demand. */
interface Flows {
    /** Adds the terms of a line's flow to a row. */
    void addTerms(SparseRow row, int line);

    /** Returns the rest of that flow. */
    double constant(int line);

    /** Moves to a period's demand. */
    void setLoad(Load load);
}
