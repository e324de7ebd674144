package org.gridsieve.scheduling.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridsieve.milp.Model;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.problem.Sensitivity;
import org.gridsieve.scheduling.internal.problem.StepLimit;
import org.gridsieve.scheduling.internal.proof.StepMultipliers;
import org.gridsieve.scheduling.internal.rows.Rows;
import org.gridsieve.scheduling.internal.thermal.UnitBlock;
import org.gridsieve.scheduling.internal.unit.Reach;

/**
 * A limit that lets a unit give at most {@code cap} whatever the others do scales with its status:
 * {@code slope × (output − cap × on) ≤ overflow}. Without this row an LP runs a third of a unit at full load behind a small line.
 * The cap is the least flow by the closed form of Zhai, Guan, Cheng and Wu (2010, IEEE Transactions on Power Systems 25(4)),
 * turned round.
 */
public final class UnitCaps {
    /** A cap must bite by this share of the unit's size to be worth a row. */
    private static final double LEAST_BITE = 0.01;

    private static final double LEAST_SLOPE = 1e-3;

    /** What one limit, with its term for overflow, allows one unit. */
    record Cap(int unit, StepLimit limit, int marginalBus, double slope, double output, int overflow) {}

    /** A cap's row for the unit's present block. */
    record CapRow(Cap cap, int index) {}

    private final Problem problem;
    private final Rows rows;
    private final Map<Integer, List<Cap>> caps = new HashMap<>();
    private final Map<Integer, List<CapRow>> written = new TreeMap<>();

    UnitCaps(Problem problem, Rows rows) {
        this.problem = problem;
        this.rows = rows;
    }

    /** Finds the units that a limit caps, and writes the rows of those whose status is free. */
    void derive(StepLimit limit, int overflow, List<UnitBlock> blocks) {
        int step = limit.step();
        int sign = limit.limit().sign();
        Sensitivity flow = problem.network().sensitivity(limit.limit().flow());
        // Any multiple of the balance may be taken from the row. That of the last bus needed leaves the least room.
        double needed = problem.network().fixedLoad(flow.island());
        for (int bus : flow.rising()) {
            needed += problem.load(step, bus);
        }
        int marginalBus = marginalBus(flow, sign, step, needed);
        double marginal = sign * flow.factors()[marginalBus];
        double room = room(problem, limit, marginalBus);
        for (int unit = 0; unit < blocks.size(); unit++) {
            int bus = problem.unitBus(unit);
            double slope = sign * flow.factors()[bus] - marginal;
            Reach reach = problem.reach(unit);
            if (slope > LEAST_SLOPE
                    && reach.minimum(step) >= 0
                    && problem.network().islands().of(bus) == flow.island()
                    && room / slope < (1 - LEAST_BITE) * (reach.minimum(step) + reach.width(step))) {
                Cap cap = new Cap(unit, limit, marginalBus, slope, room / slope, overflow);
                caps.computeIfAbsent(unit, unused -> new ArrayList<>()).add(cap);
                write(cap, blocks.get(unit));
            }
        }
    }

    /** Returns the MW that a limit leaves when every bus loads it least, and one bus makes up the balance. */
    public static double room(Problem problem, StepLimit limit, int marginalBus) {
        int step = limit.step();
        int sign = limit.limit().sign();
        Sensitivity flow = problem.network().sensitivity(limit.limit().flow());
        double marginal = sign * flow.factors()[marginalBus];
        double room = problem.network().rating(limit)
                - sign * flow.offset()
                - marginal * problem.network().fixedLoad(flow.island());
        for (int bus : flow.rising()) {
            double slope = sign * flow.factors()[bus] - marginal;
            room += slope
                    * (problem.load(step, bus) - (slope > 0 ? problem.least(step, bus) : problem.most(step, bus)));
        }
        return room;
    }

    /** Writes a unit's caps for its new block. The rows for its retired one then say nothing. */
    void rewrite(int unit, UnitBlock block) {
        written.remove(unit);
        caps.getOrDefault(unit, List.of()).forEach(cap -> write(cap, block));
    }

    List<CapRow> rows() {
        return written.values().stream().flatMap(List::stream).toList();
    }

    void price(Cap cap, double multiplier, Lagrangian sum) {
        if (multiplier == 0) {
            return;
        }
        int step = cap.limit().step();
        sum.of(cap.unit()).energy()[step] += multiplier * cap.slope();
        sum.of(cap.unit()).status()[step] -= multiplier * cap.slope() * cap.output();
        sum.in(step)
                .caps()
                .add(new StepMultipliers.Cap(
                        problem.network().limits().name(cap.limit().limit()),
                        problem.reach(cap.unit()).unit().id(),
                        problem.day().grid().buses().get(cap.marginalBus()).id(),
                        -multiplier));
    }

    /** Feeds the island from the buses that load the limit least, and returns the last one needed. */
    private int marginalBus(Sensitivity flow, int sign, int step, double needed) {
        int[] rising = flow.rising();
        double missing = needed;
        for (int bus : rising) {
            missing -= problem.least(step, bus);
        }
        int bus = rising[0];
        for (int k = 0; k < rising.length && (k == 0 || missing > 0); k++) {
            bus = rising[sign > 0 ? k : rising.length - 1 - k];
            missing -= problem.most(step, bus) - problem.least(step, bus);
        }
        return bus;
    }

    private void write(Cap cap, UnitBlock block) {
        int step = cap.limit().step();
        if (block.domain().isFree(step)) {
            int row = rows.of(problem.reach(cap.unit()).unit().id())
                    .plus(cap.slope(), block.output(step))
                    .minus(cap.slope() * cap.output(), block.on(step))
                    .minus(cap.overflow())
                    .priced(-Model.INFINITY, 0, "cap", step);
            written.computeIfAbsent(cap.unit(), unused -> new ArrayList<>()).add(new CapRow(cap, row));
        }
    }
}
