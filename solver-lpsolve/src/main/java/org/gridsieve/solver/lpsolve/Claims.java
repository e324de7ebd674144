package org.gridsieve.solver.lpsolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsieve.milp.ModelView;
import org.gridsieve.milp.Sense;
import org.gridsieve.solver.Termination;

/** What the attempts on one model said, where none of them found an optimum. */
final class Claims {
    private final ModelView model;
    private final List<Termination> claims = new ArrayList<>();

    Claims(ModelView model) {
        this.model = model;
    }

    void add(Termination claim) {
        claims.add(claim);
    }

    /** There is no proof that a model lacks an optimum, so two attempts must agree and none may contradict them. */
    Termination agreed() {
        int infeasible = Collections.frequency(claims, Termination.INFEASIBLE);
        // Where the bounds refute it, "unbounded" is numerical trouble and must not back a lone "infeasible".
        int unbounded = canBeUnbounded() ? Collections.frequency(claims, Termination.UNBOUNDED) : 0;
        if (infeasible + unbounded < 2) {
            return Termination.FAILED;
        }
        if (infeasible > 0 && unbounded > 0) {
            return Termination.INFEASIBLE_OR_UNBOUNDED;
        }
        return infeasible > 0 ? Termination.INFEASIBLE : Termination.UNBOUNDED;
    }

    @Override
    public String toString() {
        return claims.toString();
    }

    private boolean canBeUnbounded() {
        boolean maximize = model.sense() == Sense.MAXIMIZE;
        return IntStream.range(0, model.columns())
                .filter(j -> model.objective(j) != 0)
                .anyMatch(
                        j -> Double.isInfinite((model.objective(j) > 0) == maximize ? model.upper(j) : model.lower(j)));
    }
}
