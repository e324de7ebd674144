package org.gridsieve.internal.network;

import java.io.Serializable;
import org.gridsieve.grid.Grid;
import org.jspecify.annotations.Nullable;

/** A grid that travels to wherever tasks run, and is factorised once in each process. */
public final class SharedGrid implements Serializable {
    private static final long serialVersionUID = 1;

    private final Grid grid;
    private transient @Nullable Network network;

    /** Wraps a grid. */
    public SharedGrid(Grid grid) {
        this.grid = grid;
    }

    /** Returns the grid. */
    public Grid grid() {
        return grid;
    }

    /** Returns its network. */
    public synchronized Network network() {
        if (network == null) {
            network = Network.of(grid);
        }
        return network;
    }
}
