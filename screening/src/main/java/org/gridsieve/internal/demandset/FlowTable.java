package org.gridsieve.internal.demandset;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.physics.DemandLayout;
import org.gridsieve.internal.shared.physics.Network;
import org.jspecify.annotations.Nullable;

/**
 * The flow that each past period's demand causes on each limited line. One sparse solve per period is far cheaper than
 * a dense product per line. Every thread that asks before the table is complete helps to fill it.
 */
final class FlowTable implements PeriodFlows {
    /** Periods that are written together, so that each line's row is touched once for all of them. */
    private static final int CHUNK = 32;

    private final Network network;
    private final DemandLayout layout;
    private final List<Period> periods;
    private final int chunks;

    /** After a contingency, the flow of a line with no capacity counts too. */
    private final boolean everyLine;

    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger filled = new AtomicInteger();
    private final CompletableFuture<double[][]> complete = new CompletableFuture<>();
    private double @Nullable [][] table;

    FlowTable(Limits limits, DemandLayout layout, List<Period> periods) {
        network = limits.network();
        everyLine = limits.hasPairs();
        this.layout = layout;
        this.periods = periods;
        chunks = (periods.size() + CHUNK - 1) / CHUNK;
    }

    @Override
    public double error() {
        return 0;
    }

    @Override
    public PeriodFlows without(int line, Limits after) {
        Network rest = after.network();
        if (!Double.isFinite(network.capacity(line))
                || rest.islands().count() > network.islands().count()) {
            return on(after);
        }
        Grid grid = network.grid();
        double[] transfer = new double[network.buses()];
        transfer[grid.busIndex(grid.lines().get(line).from())] += 1;
        transfer[grid.busIndex(grid.lines().get(line).to())] -= 1;
        double[] shares = rest.flowChanges(transfer);
        double largest = Arrays.stream(shares).map(Math::abs).reduce(1, Math::max);
        return new OutageFlows(this, line, shares, (1 + largest) * network.error());
    }

    /** Returns a table of its own for another topology. */
    FlowTable on(Limits other) {
        return new FlowTable(other, layout, periods);
    }

    @Override
    public double[] of(int line) {
        try {
            while (claimed.get() < chunks) {
                double[][] rows = allocate();
                int chunk = claimed.getAndIncrement();
                if (chunk < chunks) {
                    fill(rows, chunk * CHUNK, Math.min(periods.size(), (chunk + 1) * CHUNK));
                    if (filled.incrementAndGet() == chunks) {
                        complete.complete(rows);
                    }
                }
            }
        } catch (RuntimeException | Error e) {
            // The other threads would wait for this one's chunk for ever.
            complete.completeExceptionally(e);
            throw e;
        }
        return complete.join()[line];
    }

    private synchronized double[][] allocate() {
        if (table == null) {
            double[][] rows = new double[network.lines()][];
            Arrays.setAll(
                    rows,
                    line -> new double[everyLine || Double.isFinite(network.capacity(line)) ? periods.size() : 0]);
            table = rows;
        }
        return table;
    }

    private void fill(double[][] rows, int first, int end) {
        double[][] flows = new double[end - first][];
        Arrays.setAll(flows, k -> network.flowChanges(layout.perBus(periods.get(first + k))));
        for (int line = 0; line < rows.length; line++) {
            double[] row = rows[line];
            for (int t = first; t < Math.min(end, row.length); t++) {
                row[t] = -flows[t - first][line];
            }
        }
    }
}
