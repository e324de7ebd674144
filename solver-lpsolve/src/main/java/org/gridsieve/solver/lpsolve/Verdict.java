package org.gridsieve.solver.lpsolve;

import org.gridsieve.solver.Outcome;
import org.gridsieve.solver.Termination;

/** What one attempt at a model came to. */
sealed interface Verdict {
    /** The attempt showed nothing. */
    Verdict NONE = new Claimed(Termination.FAILED);

    /** An outcome that ends the solve. */
    record Settled(Outcome outcome, boolean keepBasis) implements Verdict {}

    /** lp_solve's unproved word that there is no optimum. */
    record Claimed(Termination termination) implements Verdict {}
}
