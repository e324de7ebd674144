package org.gridsieve.solver.cplex;

import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.ModelView;
import org.gridsieve.solver.Backend;
import org.gridsieve.solver.Changes;
import org.gridsieve.solver.Outcome;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.Termination;
import org.jspecify.annotations.Nullable;

/** One {@code IloCplex}. */
final class CplexBackend implements Backend {
    private static final double NO_TIME_LIMIT = 1e75;
    private static final double NO_BOUND = 1e20;

    private final Concert concert;
    private final Map<String, String> nativeOptions;
    private final Object cplex;
    private final Object aborter;
    private ModelView model = new Model();
    private @Nullable CplexModel loaded;

    CplexBackend(Concert concert, Map<String, String> nativeOptions) {
        this.concert = concert;
        this.nativeOptions = nativeOptions;
        cplex = concert.create("IloCplex");
        aborter = concert.create("IloCplex$Aborter");
        try {
            concert.run(cplex, Call.SET_OUT, OutputStream.nullOutputStream());
            concert.run(cplex, Call.SET_WARNING, OutputStream.nullOutputStream());
            concert.run(cplex, Call.USE_ABORTER, aborter);
            // Callers run a solver per thread.
            setUnlessNative("Threads", 1);
            nativeOptions.forEach((path, value) -> concert.setParameter(cplex, path, value));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    String version() {
        return concert.get(cplex, Call.VERSION).toString();
    }

    @Override
    public void load(ModelView model) {
        this.model = model;
        concert.run(cplex, Call.CLEAR_MODEL);
        loaded = new CplexModel(concert, cplex, model);
    }

    @Override
    public void update(ModelView model, Changes changes) {
        // A conversion back to continuous can leave the problem typed as a MIP, which has no duals.
        if (changes.integrality().length > 0) {
            load(model);
        } else {
            Objects.requireNonNull(loaded).update(changes);
        }
    }

    @Override
    public Outcome solve(SolveOptions options) {
        CplexModel current = Objects.requireNonNull(loaded);
        try {
            setUnlessNative(
                    "TimeLimit",
                    options.timeLimit()
                            .map(time -> time.getSeconds() + time.getNano() / 1e9)
                            .orElse(NO_TIME_LIMIT));
            if (model.hasIntegers()) {
                setUnlessNative("MIP.Tolerances.MIPGap", Math.min(options.gap(), 1));
                current.replaceStart(options.start());
            }
            concert.run(aborter, Call.CLEAR_ABORTER);
            return read(current, Canceller.during(options, () -> concert.run(aborter, Call.ABORT), () ->
                    (Boolean) concert.get(cplex, Call.SOLVE)));
        } catch (CplexError e) {
            throw e.explain(model);
        }
    }

    @Override
    public void close() {
        concert.run(cplex, Call.DROP_ABORTER, aborter);
        concert.run(aborter, Call.END_ABORTER);
        concert.run(cplex, Call.END);
    }

    private Outcome read(CplexModel current, boolean feasible) {
        Object status = concert.get(cplex, Call.STATUS);
        Termination termination = Statuses.translate(concert, status);
        Outcome outcome = new Outcome(termination, "CPLEX status " + status);
        if (termination == Termination.FAILED) {
            return outcome;
        }
        if (feasible) {
            outcome.point(current.read(Call.VALUES));
        }
        if (model.hasIntegers()) {
            outcome.bound(bound());
        } else if (termination == Termination.OPTIMAL) {
            outcome.duals(
                    model.rows() == 0 ? new double[0] : current.read(Call.DUALS), current.read(Call.REDUCED_COSTS));
        }
        return outcome;
    }

    private double bound() {
        try {
            double bound = (Double) concert.get(cplex, Call.BOUND);
            return Math.abs(bound) < NO_BOUND ? bound : Double.NaN;
        } catch (CplexError e) {
            // The search stopped before it had a bound.
            return Double.NaN;
        }
    }

    private void setUnlessNative(String path, Number value) {
        if (!nativeOptions.containsKey(path)) {
            concert.setParameter(cplex, path, value.toString());
        }
    }
}
