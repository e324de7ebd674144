package org.gridsieve.internal.engine.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.internal.demandset.DemandSet;
import org.gridsieve.internal.demandset.Hull;
import org.gridsieve.internal.proof.Decision;
import org.gridsieve.internal.proof.Multipliers;
import org.gridsieve.internal.proof.ReachedLimits;
import org.gridsieve.internal.proof.RemovalRule;
import org.gridsieve.internal.relaxation.InteriorPoint;
import org.gridsieve.internal.relaxation.Relaxation;
import org.gridsieve.internal.relaxation.Row;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.modelling.Deadline;
import org.gridsieve.internal.shared.physics.Vectors;
import org.gridsieve.internal.simplex.DualSimplex;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Settles one limit in one polytope by the {@link DualSimplex}, on moves away from the interior point and with a row only
 * for each limit that gets in the way. The flow is pushed to its rating and no further, by the shortest moves, which
 * break few other limits. The search ends as soon as a point breaks none, or the multipliers prove the removal.
 */
final class RowGeneration {
    private static final int ROWS_PER_ROUND = 8;
    private static final int MOST_STEPS = 20_000;

    /** The share of its rating by which a flow may be over before it gets a row. */
    private static final double NEEDS_ROW = 1e-7;

    /** The charge for each MW moved: enough to break ties, and too little to hold a flow back. */
    private static final double CHARGE = 1e-9;

    /** Trading one past period for another moves the whole demand, yet changes little. */
    private static final double CHARGE_ON_PERIODS = 0.01 * CHARGE;

    private final InteriorPoint interior;
    private final Relaxation relaxation;
    private final ReachedLimits reached;
    private final int units;

    /** The columns before this one are the units', and then the weights of past periods. */
    private final int endOfWeights;
    /** The columns of the demand set that may move, in rising order. */
    private final int[] movable;

    /** The MW that stand for a weight of 1: a whole period, which keeps all columns alike in size. */
    private final double demandUnit;

    private final DualSimplex simplex;
    private final List<Row> rows = new ArrayList<>();
    private final Set<LimitId> limited = new HashSet<>();

    /** The rows that bound in the last search, and whose line and direction that was. A line's pairs need much the same rows. */
    private List<LimitId> lastBinding = List.of();

    private @Nullable LimitId lastSide;

    /** The multipliers at the last search's optimum, if that fell short of the rating and yet proved nothing. */
    private @Nullable Certificate shortfall;

    /** Whether the demand stays at one past period, so that availability is a plain bound. */
    private final boolean pinned;

    /** Searches the whole polytope, with each generator free to give the most that it ever could. */
    RowGeneration(InteriorPoint interior, ReachedLimits reached) {
        this(
                interior,
                reached,
                IntStream.range(0, interior.polytope().relaxation().demandSet().weights())
                        .toArray(),
                false);
    }

    /** Searches with only some past periods, in rising order, and with the rows that bound in an earlier search of the same limit. */
    RowGeneration(InteriorPoint interior, ReachedLimits reached, int[] periods, @Nullable RowGeneration earlier) {
        this(interior, reached, periods, false);
        if (earlier != null) {
            lastSide = earlier.lastSide;
            lastBinding = earlier.lastBinding;
        }
    }

    /** Returns whether a limit is reached in one past period, with what was available then. */
    static boolean reaches(
            InteriorPoint interior, int period, LimitId limit, ReachedLimits reached, Deadline deadline) {
        new RowGeneration(interior.movedTo(period), reached, new int[0], true)
                .decide(limit, interior.polytope().relaxation().row(limit), deadline);
        return reached.contains(limit);
    }

    private RowGeneration(InteriorPoint interior, ReachedLimits reached, int[] periods, boolean pinned) {
        this.pinned = pinned;
        this.interior = interior;
        this.reached = reached;
        relaxation = interior.polytope().relaxation();
        units = relaxation.units().count();
        DemandSet set = relaxation.demandSet();
        endOfWeights = units + periods.length;
        movable = IntStream.concat(Arrays.stream(periods), IntStream.range(set.weights(), set.columns()))
                .toArray();
        demandUnit = Math.max(1, Arrays.stream(set.peak()).sum());
        double[] origin = gather(interior.point().outputs(), interior.point().coordinates());
        double[] lower = gather(relaxation.units().lower(), set.lower());
        double[] upper = gather(
                (pinned ? relaxation.unitsAt(interior.point().coordinates()) : relaxation.units()).upper(),
                set.upper());
        // Charges that differ a little leave no ties for the method to cycle on.
        double[] charges =
                new SplittableRandom(1).doubles(origin.length, 0.99, 1).toArray();
        for (int j = 0; j < origin.length; j++) {
            boolean weight = j >= units && j < endOfWeights;
            double unit = weight ? demandUnit : 1;
            upper[j] = unit * Math.max(0, upper[j] - origin[j]);
            lower[j] = unit * Math.max(0, origin[j] - lower[j]);
            charges[j] *= weight ? CHARGE_ON_PERIODS : CHARGE;
        }
        simplex = new DualSimplex(upper, lower, charges);
    }

    /** Decides a limit at the rating in its row, unless rounding, the problem's size or the clock gets in the way. */
    Optional<Decision> decide(LimitId limit, Row row, Deadline deadline) {
        if (interior.polytope().rows().size() > DualSimplex.MOST_ROWS / 2) {
            return Optional.empty();
        }
        double[] gains = coefficients(row, limit.sign());
        double room = row.rating() - limit.sign() * row.at(interior.point());
        simplex.start(gains);
        rows.clear();
        shortfall = null;
        limited.clear();
        limited.add(limit);
        // A certificate needs no multiplier for these two rows.
        simplex.addRow(gains, Double.NEGATIVE_INFINITY, room);
        addWeights();
        int first = simplex.rows();
        interior.polytope().rows().forEach(this::add);
        if (limit.intact().equals(lastSide)) {
            lastBinding.stream().limit(DualSimplex.MOST_ROWS / 4).forEach(this::add);
        }

        Optional<Decision> decision = search(limit, row, room, i -> simplex.multiplier(first + i), deadline);
        lastSide = limit.intact();
        lastBinding = IntStream.range(0, rows.size())
                .filter(i -> simplex.multiplier(first + i) != 0)
                .boxed()
                .flatMap(i ->
                        Stream.ofNullable(rows.get(i).flow()).map(flow -> flow.towards(simplex.multiplier(first + i))))
                .toList();
        return decision;
    }

    /** Returns the multipliers with which the last search fell short, if further periods might help it. */
    Optional<Certificate> shortfall() {
        return Optional.ofNullable(shortfall);
    }

    private Optional<Decision> search(
            LimitId limit, Row row, double room, IntToDoubleFunction multipliers, Deadline deadline) {
        double wanted = room - (1 - RemovalRule.THRESHOLD) * row.rating();
        for (int count = 0; count < MOST_STEPS && !deadline.hasPassed(); count++) {
            DualSimplex.Step step = simplex.step();
            // While the flow's own row holds it back, the bound is the rating.
            boolean fallsShort = simplex.multiplier(0) == 0 && simplex.bound() < wanted;
            if (fallsShort && pinned) {
                break;
            }
            // With periods left out, a bound is only worth checking where it is lowest.
            boolean whole = endOfWeights - units == relaxation.demandSet().weights();
            if (fallsShort && (whole || step != DualSimplex.Step.IMPROVED)) {
                Certificate certificate = Multipliers.gather(relaxation, rows, multipliers);
                if (RemovalRule.holds(interior, certificate, row, limit.sign())) {
                    return Optional.of(Decision.removed(limit, List.of(certificate)));
                }
                shortfall = certificate;
            }
            if (step == DualSimplex.Step.IMPROVED) {
                continue;
            }
            if (step == DualSimplex.Step.STUCK || fallsShort) {
                break;
            }
            MovedPoint point = point();
            double[] flows = point.flows();
            Limits limits = point.limits();
            List<LimitId> broken = limits.worst(flows, other -> !limited.contains(other), NEEDS_ROW, ROWS_PER_ROUND);
            if (broken.isEmpty()) {
                boolean atRating = limit.sign() * limits.value(limit.flow(), flows)
                        >= RemovalRule.THRESHOLD * row.rating() + limits.overflow(limit.line());
                return reached.addAt(flows, limits) && atRating
                        ? Optional.of(Decision.retained(limit, Reason.REACHABLE))
                        : Optional.empty();
            }
            if (simplex.rows() + broken.size() > DualSimplex.MOST_ROWS) {
                break;
            }
            broken.forEach(this::add);
        }
        return Optional.empty();
    }

    private MovedPoint point() {
        double[] moves = simplex.point();
        MovedPoint point = new MovedPoint(interior);
        for (int j = 0; j < moves.length; j++) {
            if (moves[j] != 0 && j < units) {
                point.moveOutput(j, moves[j]);
            } else if (moves[j] != 0) {
                point.moveDemand(movable[j - units], moves[j] / (j < endOfWeights ? demandUnit : 1));
            }
        }
        return point;
    }

    private void addWeights() {
        Hull hull = relaxation.demandSet().hull().orElse(null);
        if (hull != null) {
            double[] ones = new double[units + movable.length];
            Arrays.fill(ones, units, endOfWeights, 1);
            double now = Arrays.stream(interior.point().support())
                    .filter(column -> column < hull.columns())
                    .mapToDouble(column -> interior.point().coordinates()[column])
                    .sum();
            simplex.addRow(ones, demandUnit * Math.min(0, 1 - now), demandUnit * Math.max(0, hull.scale() - now));
        }
    }

    private void add(LimitId limit) {
        if (limited.add(limit)) {
            add(relaxation.row(limit));
        }
    }

    /** The interior point may break a row by a rounding error, and staying there must remain feasible. */
    private void add(Row row) {
        double now = row.at(interior.point());
        rows.add(row);
        double least = row.lower() - now;
        double most = row.upper() - now;
        simplex.addRow(coefficients(row, 1), pinned ? least : Math.min(0, least), pinned ? most : Math.max(0, most));
    }

    /** Returns a value for each coordinate, from those for the units and for the whole demand set. */
    private double[] gather(double[] ofUnits, double[] ofDemand) {
        double[] all = Arrays.copyOf(ofUnits, units + movable.length);
        for (int k = 0; k < movable.length; k++) {
            all[units + k] = ofDemand[movable[k]];
        }
        return all;
    }

    private double[] coefficients(Row row, int sign) {
        double[] all = gather(row.units(), row.demand());
        Vectors.scale(all, 0, units, sign);
        Vectors.scale(all, units, endOfWeights, sign / demandUnit);
        Vectors.scale(all, endOfWeights, all.length, sign);
        return all;
    }
}
