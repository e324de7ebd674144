package org.gridsieve.internal.shared.cluster;

import org.gridsieve.run.TaskRunner;
import org.gridsieve.solver.SolverFactory;

/** A connection to a cluster, found through {@link java.util.ServiceLoader}. */
public interface Cluster extends AutoCloseable {
    /** Connects to a master, and returns a runner whose tasks use this backend. */
    TaskRunner connect(String master, SolverFactory solver);

    /** Disconnects. */
    @Override
    void close();
}
