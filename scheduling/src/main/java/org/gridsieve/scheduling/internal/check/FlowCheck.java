package org.gridsieve.scheduling.internal.check;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gridsieve.day.Day;
import org.gridsieve.day.LineRating;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Direction;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.audit.Kirchhoff;
import org.gridsieve.internal.shared.audit.Redistribution;
import org.gridsieve.internal.shared.threads.Workers;
import org.gridsieve.scheduling.result.CostKind;
import org.gridsieve.scheduling.result.ReachedLimit;
import org.jspecify.annotations.Nullable;

/** Holds every line to its limits in every step, on the intact grid and after every contingency. */
final class FlowCheck {
    /** A flow within this many MW of its rating has reached it. */
    private static final double REACHED = 1e-4;

    private final Day day;
    private final Workers workers;
    private final Kirchhoff kirchhoff;
    private final Supplier<Redistribution> redistribution;

    FlowCheck(Day day, Workers workers) {
        this.day = day;
        this.workers = workers;
        // With ratings like these no pair is passed over as a repeat of its intact limit.
        Grid grid = new Grid(
                day.grid().buses(),
                day.grid().lines().stream()
                        .map(line -> new Line(
                                line.id(), line.from(), line.to(), line.susceptance(), 2, line.phaseShift(), 1))
                        .toList(),
                List.of());
        kirchhoff = new Kirchhoff(grid);
        redistribution = Suppliers.memoize(() -> new Redistribution(
                grid, kirchhoff, Contingencies.of(day.contingencies()).withWaivers(day.waivers()), workers));
        if (day.ratings().stream()
                .anyMatch(line -> Double.isFinite(line.emergency().min()))) {
            var unused = redistribution.get();
        }
    }

    Kirchhoff kirchhoff() {
        return kirchhoff;
    }

    Redistribution redistribution() {
        return redistribution.get();
    }

    List<String> skipped() {
        return Redistribution.splitting(day.grid(), day.contingencies());
    }

    void checkBalance(int step, Tally tally) {
        Map<Integer, Double> islands = new TreeMap<>();
        for (int bus = 0; bus < day.loads().size(); bus++) {
            islands.merge(
                    kirchhoff.island(bus),
                    tally.injections(step)[bus] - day.grid().buses().get(bus).fixedLoad(),
                    Double::sum);
        }
        islands.forEach((reference, surplus) -> {
            if (!(Math.abs(surplus) <= tally.balanceTolerance())) {
                tally.violation(
                        islands.size() == 1
                                ? "the system"
                                : "the island of bus "
                                        + day.grid().buses().get(reference).id(),
                        step,
                        "supply is " + Tally.amount(Math.abs(surplus)) + " MW " + (surplus > 0 ? "above" : "below")
                                + " demand");
            }
        });
    }

    /** Returns the intact flows, by line and step. */
    double[][] flows(Tally tally) {
        double[][] flows = new double[day.ratings().size()][day.steps()];
        for (int step = 0; step < day.steps(); step++) {
            double[] ofStep = kirchhoff.flows(tally.injections(step));
            for (int line = 0; line < flows.length; line++) {
                flows[line][step] = ofStep[line] + kirchhoff.idleFlow(line);
            }
        }
        return flows;
    }

    /** Returns the limits that the flows reach, and charges or refuses their overflows. */
    List<ReachedLimit> checkLimits(double[][] flows, Tally tally) {
        double[] peaks = Arrays.stream(flows)
                .mapToDouble(line -> Math.max(Doubles.max(line), -Doubles.min(line)))
                .toArray();
        List<ReachedLimit> reached = workers.map(flows.length, line -> worstOf(line, flows, peaks)).stream()
                .flatMap(List::stream)
                .toList();
        for (ReachedLimit limit : reached) {
            double penalty = day.ratings()
                    .get(day.grid().lineIndex(limit.limit().line()))
                    .penalty()
                    .at(limit.step());
            if (Double.isFinite(penalty)) {
                tally.charge(CostKind.OVERFLOW, penalty * limit.overflow());
            } else if (limit.overflow() > Tally.SUM_TOLERANCE) {
                String contingency = limit.limit().contingency();
                tally.violation(
                        "line " + limit.limit().line(),
                        limit.step(),
                        "the flow" + (contingency == null ? "" : " after contingency " + contingency) + " is "
                                + Tally.amount(limit.flow()) + ", above the limit of " + Tally.amount(limit.rating()));
            }
        }
        return reached;
    }

    private List<ReachedLimit> worstOf(int line, double[][] flows, double[] peaks) {
        LineRating rating = day.ratings().get(line);
        SortedMap<Integer, ReachedLimit> worst = new TreeMap<>();
        for (int step = 0; step < day.steps(); step++) {
            keep(worst, line, null, step, flows[line][step], rating.normal().at(step));
        }
        double tightest = rating.emergency().min();
        if (Double.isFinite(tightest)) {
            redistribution().forEachPair(line, (loss, shares) -> {
                double most = peaks[line];
                for (int k = 0; k < shares.length; k++) {
                    most += Math.abs(shares[k]) * peaks[loss.lost()[k]];
                }
                for (int step = 0; most >= tightest - REACHED && step < day.steps(); step++) {
                    double flow = flows[line][step];
                    for (int k = 0; k < shares.length; k++) {
                        flow += shares[k] * flows[loss.lost()[k]][step];
                    }
                    keep(worst, line, loss.id(), step, flow, rating.emergency().at(step));
                }
            });
        }
        return List.copyOf(worst.values());
    }

    private void keep(
            Map<Integer, ReachedLimit> worst,
            int line,
            @Nullable String contingency,
            int step,
            double flow,
            double rating) {
        double excess = Math.abs(flow) - rating;
        ReachedLimit before = excess < -REACHED ? null : worst.get(step);
        // A contingency that only repeats the intact flow does not take its place.
        if (excess >= -REACHED && (before == null || excess > before.flow() - before.rating() + 1e-9)) {
            Limit limit = new Limit(
                    day.grid().lines().get(line).id(), flow < 0 ? Direction.BACKWARD : Direction.FORWARD, contingency);
            worst.put(step, new ReachedLimit(limit, step, Math.abs(flow), rating));
        }
    }
}
