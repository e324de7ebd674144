package org.gridsieve.spark;

import java.util.Set;
import org.gridsieve.solver.Backend;
import org.gridsieve.solver.Capability;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverProvider;

/** A backend that never starts, and that prints a line each time it is found. */
public final class AbsentProvider implements SolverProvider {
    static final String FOUND = "the absent backend was found";
    static final String EXPLANATION = "absent is not installed";

    public AbsentProvider() {
        System.out.println(FOUND);
    }

    @Override
    public String name() {
        return "absent";
    }

    @Override
    public String description() {
        return "A backend that never starts";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of();
    }

    @Override
    public String version(Settings settings) {
        throw new SolverException(EXPLANATION);
    }

    @Override
    public Backend open(Settings settings) {
        throw new SolverException(EXPLANATION);
    }
}
