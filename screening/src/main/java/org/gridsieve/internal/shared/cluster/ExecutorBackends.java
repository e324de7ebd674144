package org.gridsieve.internal.shared.cluster;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Solvers;

/** Finds the backend for a task on a cluster. Plug-ins are loaded once in each process, since a native library cannot be loaded twice. */
public final class ExecutorBackends {
    private static final Map<Settings, Solvers> LOADED = new ConcurrentHashMap<>();

    private ExecutorBackends() {}

    /**
     * Returns the backend that the driver's settings choose.
     *
     * @throws IllegalArgumentException if this process has none of that name
     */
    public static SolverFactory configured(Settings settings) {
        return LOADED.computeIfAbsent(settings, Solvers::load).configured();
    }
}
