package org.gridsieve.internal.study;

import java.io.Serializable;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SharedGrid;
import org.gridsieve.internal.region.Box;
import org.gridsieve.internal.region.Hull;
import org.gridsieve.internal.region.Relaxation;
import org.gridsieve.screening.ScreeningOptions;
import org.jspecify.annotations.Nullable;

/** What the tasks of one screening share. The parts that are derived are built once in each process. */
public final class Study implements Serializable {
    private static final long serialVersionUID = 1;

    private final SharedGrid grid;
    private final Demands history;
    private final ScreeningOptions options;
    private transient @Nullable Relaxation intact;

    /** Gathers the inputs. */
    public Study(Grid grid, Demands history, ScreeningOptions options) {
        this.grid = new SharedGrid(grid);
        this.history = history;
        this.options = options;
    }

    Grid grid() {
        return grid.grid();
    }

    Network network() {
        return grid.network();
    }

    Demands history() {
        return history;
    }

    ScreeningOptions options() {
        return options;
    }

    /** Returns the relaxation of the intact grid. */
    public synchronized Relaxation intact() {
        if (intact == null) {
            intact = relax(network());
        }
        return intact;
    }

    /** Lets go of the intact grid's tables, which outages have no use for. */
    synchronized void releaseIntact() {
        intact = null;
    }

    Relaxation relax(Network network) {
        return new Relaxation(
                network,
                options.method().usesHull()
                        ? new Hull(network, history, options.hullScale())
                        : Box.around(network.grid(), history));
    }
}
