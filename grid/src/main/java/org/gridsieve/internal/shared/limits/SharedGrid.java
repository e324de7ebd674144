package org.gridsieve.internal.shared.limits;

import java.io.Serializable;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.physics.Network;
import org.jspecify.annotations.Nullable;

/** A grid that travels to wherever tasks run, and is factorised once in each process. */
public final class SharedGrid implements Serializable {
    private static final long serialVersionUID = 1;

    private final Grid grid;
    private transient @Nullable Limits limits;

    /** Wraps a grid. */
    public SharedGrid(Grid grid) {
        this.grid = grid;
    }

    /** Returns the grid. */
    public Grid grid() {
        return grid;
    }

    /** Returns its limits, and with them its network. */
    public synchronized Limits limits() {
        if (limits == null) {
            limits = Limits.of(Network.of(grid));
        }
        return limits;
    }
}
