package org.gridsieve.solver.lpsolve;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsieve.solver.Backend;
import org.gridsieve.solver.Capability;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverProvider;

/** Registers lp_solve 5.5 as {@code lpsolve}. The setting {@code lpsolve.library} names its shared library. */
public final class LpSolveProvider implements SolverProvider {
    /** Creates the provider; nothing native is loaded yet. */
    public LpSolveProvider() {}

    @Override
    public String name() {
        return "lpsolve";
    }

    @Override
    public String description() {
        return "lp_solve 5.5, open source, from the system's library; suits small models";
    }

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.of(
                Capability.INTEGERS,
                Capability.DUALS,
                Capability.WARM_START,
                Capability.TIME_LIMIT,
                Capability.CANCELLATION);
    }

    @Override
    public String version(Settings settings) {
        LpSolveLibrary.load(settings);
        int[][] parts = new int[4][1];
        LpSolve.lp_solve_version(parts[0], parts[1], parts[2], parts[3]);
        return Arrays.stream(parts).map(part -> Integer.toString(part[0])).collect(Collectors.joining("."));
    }

    @Override
    public Backend open(Settings settings) {
        LpSolveLibrary.load(settings);
        return new LpSolveBackend(new LpSolveOptions(settings.nativeOptions(name())));
    }
}
