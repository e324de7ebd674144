package org.gridsieve.internal.commitment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.formulation.Load;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.limits.MonitoredFlow;
import org.gridsieve.internal.shared.physics.DemandLayout;
import org.gridsieve.internal.shared.physics.Device;
import org.gridsieve.internal.shared.physics.Network;
import org.gridsieve.internal.shared.physics.UnitRanges;
import org.gridsieve.internal.shared.physics.Vectors;
import org.gridsieve.internal.simplex.DualSimplex;
import org.jspecify.annotations.Nullable;

/**
 * Finds schedules for a run of like periods with no backend: the linear relaxation in a warm {@link DualSimplex}, and then
 * rounding. It proves nothing, and gives up on whatever does not come out at once. What it returns has passed the check.
 */
public final class QuickDispatch {
    private static final int ROWS_PER_ROUND = 12;
    private static final int MOST_STEPS = 1000;

    /** A row of the program: an island's balance if it has no flow. */
    private record Row(@Nullable MonitoredFlow flow, int island, double atLowest) {}

    private final Limits limits;
    private final Network network;
    private final DemandLayout columns;
    private final UnitRanges units;
    private final double gap;
    private final List<Row> rows = new ArrayList<>();
    private final Set<MonitoredFlow> limited = new HashSet<>();
    private final BitSet committed = new BitSet();
    private @Nullable DualSimplex simplex;

    /** Prepares for some periods, whose schedules may cost this share more than their relaxations. */
    public QuickDispatch(Limits limits, Demands periods, double gap) {
        this.limits = limits;
        this.gap = gap;
        network = limits.network();
        columns = new DemandLayout(network.grid(), periods.buses());
        units = UnitRanges.of(network, columns.peak(periods.periods()));
    }

    /** Returns whether a grid is plain enough: each unit has one price and finite bounds, and the islands are few. */
    public static boolean suits(Network network) {
        return network.islands().count() <= DualSimplex.MOST_ROWS / 8
                && network.devices().stream()
                        .allMatch(unit -> unit.cost().isProportional() && Double.isFinite(unit.most() - unit.least()));
    }

    /** Returns each unit's output in a period, unless that needs a fuller search. */
    public Optional<double[]> solve(Period period) {
        Load load = Load.of(network, columns, period);
        if (!load.available().isEmpty()) {
            return Optional.empty();
        }
        DualSimplex program = simplex == null ? start() : simplex;
        simplex = program;
        IntStream.range(0, rows.size()).forEach(row -> setSides(program, row, load));
        // The flows cost more than all the rest, so they wait until the point is rounded.
        for (double[] outputs = relax(program); outputs != null; outputs = relax(program)) {
            double bound = units.costOf(outputs);
            while (outputs != null && round(program, outputs)) {
                outputs = optimise(program);
            }
            if (outputs == null) {
                break;
            }
            List<LimitId> broken = limits.worst(
                    network.flows(outputs, load.demand()), limit -> true, ScheduleCheck.OVERLOAD / 2, ROWS_PER_ROUND);
            if (broken.isEmpty()) {
                double cost = units.costOf(outputs);
                return Optional.of(outputs)
                        .filter(found ->
                                cost - bound <= gap * Math.abs(cost) && ScheduleCheck.balances(network, load, found));
            }
            if (!addLimits(program, broken, load)) {
                break;
            }
        }
        simplex = null;
        return Optional.empty();
    }

    private DualSimplex start() {
        int count = units.count();
        double[] rise = units.upper().clone();
        Vectors.add(rise, -1, units.lower());
        double[] gains =
                units.devices().stream().mapToDouble(unit -> -unit.cost().at(1)).toArray();
        double dearest = Arrays.stream(gains).map(Math::abs).reduce(1, Math::max);
        Vectors.scale(gains, 0, count, 1 / dearest);
        // Charges that differ a little leave no ties for the method to cycle on.
        DualSimplex program = new DualSimplex(
                rise,
                new double[count],
                new SplittableRandom(1).doubles(count, 0, 1e-9).toArray());
        program.start(gains);
        rows.clear();
        limited.clear();
        committed.clear();
        for (int island = 0; island < network.islands().count(); island++) {
            int own = island;
            add(
                    program,
                    null,
                    island,
                    units.devices().stream()
                            .mapToDouble(
                                    unit -> unit.into(bus -> network.islands().of(bus) == own))
                            .toArray());
        }
        return program;
    }

    /** Frees every unit, and solves. */
    private double @Nullable [] relax(DualSimplex program) {
        committed.stream().forEach(g -> confine(program, g, units.lower()[g], units.upper()[g]));
        committed.clear();
        return optimise(program);
    }

    /** Returns the cheapest outputs within the rows so far, or null if none is found. */
    private double @Nullable [] optimise(DualSimplex program) {
        DualSimplex.Step step = DualSimplex.Step.IMPROVED;
        for (int count = 0; count < MOST_STEPS && step == DualSimplex.Step.IMPROVED; count++) {
            step = program.step();
        }
        return step == DualSimplex.Step.OPTIMAL ? outputs(program) : null;
    }

    /** Returns false if there is no room, or if a limit is broken in spite of its row. */
    private boolean addLimits(DualSimplex program, List<LimitId> broken, Load load) {
        for (LimitId limit : broken) {
            if (rows.size() == DualSimplex.MOST_ROWS || !limited.add(limit.flow())) {
                return false;
            }
            add(
                    program,
                    limit.flow(),
                    -1,
                    limits.terms(limit.flow()).combine(line -> network.atUnits(network.shiftFactors(line))));
            setSides(program, rows.size() - 1, load);
        }
        return true;
    }

    /** Puts each unit that is between off and its minimum at the nearer of them, and returns whether there was any. */
    private boolean round(DualSimplex program, double[] outputs) {
        boolean any = false;
        for (int g = 0; g < outputs.length; g++) {
            Device unit = units.devices().get(g);
            boolean fractional = outputs[g] != 0
                    && (outputs[g] < unit.least() - Branch.ROUNDING || outputs[g] > unit.most() + Branch.ROUNDING);
            if (fractional && unit.switchable() && !committed.get(g)) {
                boolean on = unit.distanceFromAllowed(outputs[g]) < Math.abs(outputs[g]);
                confine(program, g, on ? unit.least() : 0, on ? unit.most() : 0);
                committed.set(g);
                any = true;
            }
        }
        return any;
    }

    private double[] outputs(DualSimplex program) {
        double[] outputs = program.point();
        for (int g = 0; g < outputs.length; g++) {
            double output = outputs[g] + units.lower()[g];
            outputs[g] = Math.abs(output) <= Branch.ROUNDING ? 0 : output;
        }
        return outputs;
    }

    private void confine(DualSimplex program, int unit, double least, double most) {
        program.setRise(unit, least - units.lower()[unit], most - units.lower()[unit]);
    }

    private void add(DualSimplex program, @Nullable MonitoredFlow flow, int island, double[] coefficients) {
        rows.add(new Row(flow, island, Vectors.dot(coefficients, units.lower())));
        program.addRow(coefficients, 0, 0);
    }

    private void setSides(DualSimplex program, int position, Load load) {
        Row row = rows.get(position);
        MonitoredFlow flow = row.flow();
        double middle =
                (flow == null ? load.islandLoads()[row.island()] : -limits.value(flow, load.flows())) - row.atLowest();
        double room = flow == null ? 0 : limits.rating(flow);
        program.setSides(position, middle - room, middle + room);
    }
}
