package org.gridsieve.internal.engine.fast;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gridsieve.internal.proof.Decision;
import org.gridsieve.internal.proof.Lagrangian;
import org.gridsieve.internal.proof.ReachedLimits;
import org.gridsieve.internal.proof.RemovalRule;
import org.gridsieve.internal.relaxation.InteriorPoint;
import org.gridsieve.internal.relaxation.Polytope;
import org.gridsieve.internal.relaxation.Row;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.modelling.Deadline;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Reason;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Settles one limit in one polytope by column and row generation. A small master LP pushes the flow away from the
 * interior point. If it gets to the rating, the limits that its point breaks become rows, and if it breaks none the limit
 * is reachable. If it falls short, its duals either prove the removal or price in further columns.
 */
final class ColumnGeneration {
    private static final int ROWS_PER_ROUND = 20;

    /** Every round adds a row or a column, so this only stops a solver whose answers are noise. */
    private static final int MOST_ROUNDS = 1000;

    /** The share of its rating by which a flow may be over before it gets a row. */
    private static final double NEEDS_ROW = 1e-7;

    /**
     * At the starting prices, every favoured move may raise generation, or every one lower it, and then the balance lets
     * none be used. A balance price this much either side also brings in moves of the other kind.
     */
    private static final double NEARBY_PRICE = 0.01;

    private final InteriorPoint interior;
    private final Polytope polytope;
    private final Moves moves;
    private final ReachedLimits reached;
    private final Solver solver;

    /** The rows that bound in the last solve, and whose line and direction that was. A line's pairs need much the same rows. */
    private List<LimitId> lastBinding = List.of();

    private @Nullable LimitId lastSide;

    ColumnGeneration(InteriorPoint interior, ReachedLimits reached, Solver solver) {
        this.interior = interior;
        this.reached = reached;
        this.solver = solver;
        polytope = interior.polytope();
        moves = new Moves(interior);
    }

    /** Decides a limit, starting with the columns that some prices favour. */
    Decision decide(LimitId limit, Row row, ClosedForm closedForm, Certificate start, Deadline deadline) {
        int sign = limit.sign();
        double flow = sign * row.at(interior.point());
        MasterLp master = new MasterLp(interior, moves, row, sign);
        master.addColumns(DoubleStream.of(0, -NEARBY_PRICE, NEARBY_PRICE)
                .mapToObj(shift ->
                        new Certificate(start.balance() + shift, Map.of(), start.budget(), start.total(), Map.of()))
                .map(nearby -> Lagrangian.of(polytope, row, sign, nearby))
                .toArray(Lagrangian[]::new));

        if (limit.intact().equals(lastSide)) {
            lastBinding.forEach(master::addRow);
        }
        lastSide = limit.intact();

        for (int round = 0; round < MOST_ROUNDS; round++) {
            Result result = solver.solve(master.model(), deadline.options());
            lastBinding = master.binding(result);
            if (result.hasPoint() && flow + result.objective() >= RemovalRule.THRESHOLD * row.rating()) {
                // Going only as far as the rating keeps the other flows as far from theirs as can be.
                MovedPoint point = master.point(result, Math.min(1, (row.rating() - flow) / result.objective()));
                double[] flows = point.flows();
                List<LimitId> broken =
                        point.limits().worst(flows, other -> !master.hasRow(other), NEEDS_ROW, ROWS_PER_ROUND);
                if (broken.isEmpty()) {
                    reached.addAt(flows, point.limits());
                    return Decision.retained(limit, reached.contains(limit) ? Reason.REACHABLE : Reason.UNPROVED);
                }
                broken.forEach(master::addRow);
                continue;
            }
            if (!result.hasDuals()) {
                return Decision.undecided(limit, result);
            }

            Certificate duals = master.prices(result);
            Lagrangian prices = Lagrangian.of(polytope, row, sign, duals);
            if (RemovalRule.holds(interior, prices, row)) {
                return Decision.removed(limit, List.of(duals));
            }
            // The master's duals find the right multipliers on other limits long before those on balance and budget.
            PriceSearch.Prices better = closedForm.around(duals, interior);
            if (closedForm.proves(better, interior)) {
                return Decision.removed(limit, List.of(better.certificate()));
            }
            if (!master.addColumns(prices)) {
                break;
            }
        }
        return Decision.retained(limit, Reason.UNPROVED);
    }
}
