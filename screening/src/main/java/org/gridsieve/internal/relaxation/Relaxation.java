package org.gridsieve.internal.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gridsieve.internal.demandset.Box;
import org.gridsieve.internal.demandset.DemandSet;
import org.gridsieve.internal.shared.limits.FlowTerms;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.limits.MonitoredFlow;
import org.gridsieve.internal.shared.physics.Islands;
import org.gridsieve.internal.shared.physics.Network;
import org.gridsieve.internal.shared.physics.UnitRanges;
import org.gridsieve.internal.shared.physics.Vectors;
import org.gridsieve.screening.Segment;
import org.jspecify.annotations.Nullable;

/**
 * The linear relaxation of unit commitment on one topology, with demand free inside a set. Its columns are the units and
 * the demand set's, and it hands out rows on demand. Thread-safe.
 */
public final class Relaxation {
    /** The numbers that the cache of line rows may hold: 128 MB. */
    private static final long CACHED_NUMBERS = 16L << 20;

    private final Limits limits;
    private final Network network;
    private final DemandSet demandSet;
    private final UnitRanges units;
    private final double costScale;
    private final double volume;
    private final Row balance;
    private final List<Row> balances;
    private final double[] noUnits;
    private final AtomicReferenceArray<@Nullable Row> cache;
    private final AtomicReferenceArray<@Nullable Row> pairCache = new AtomicReferenceArray<>(1021);

    /** Describes the relaxation. */
    public Relaxation(Limits limits, DemandSet demandSet) {
        this(
                limits,
                demandSet,
                UnitRanges.of(limits.network(), demandSet.peak()).finite());
    }

    /** Describes the relaxation with given ranges of the units. */
    public Relaxation(Limits limits, DemandSet demandSet, UnitRanges units) {
        this.limits = limits;
        network = limits.network();
        this.demandSet = demandSet;
        this.units = units;
        costScale = units.costScale();
        noUnits = new double[units.count()];
        Islands islands = network.islands();
        double fixed = IntStream.range(0, islands.count())
                .mapToDouble(network::fixedLoad)
                .sum();
        balance = balanceRow(Row.Kind.BALANCE, "", bus -> true, demandSet.totals(), fixed);
        double[] activity = demandSet.peak().clone();
        for (int unit = 0; unit < units.count(); unit++) {
            activity[network.unitBus(unit)] += units.upper()[unit] - units.lower()[unit];
        }
        Arrays.setAll(
                activity,
                bus -> activity[bus] + Math.abs(network.grid().buses().get(bus).fixedLoad()));
        volume = Arrays.stream(activity).sum()
                + IntStream.range(0, network.lines())
                        .mapToDouble(line -> Math.abs(network.idleFlow(line)))
                        .max()
                        .orElse(0);
        double[] islandActivity = islands.sum(activity);
        int[] live = IntStream.range(0, islands.count())
                .filter(island -> islandActivity[island] > 0)
                .toArray();
        balances = live.length <= 1
                ? List.of(balance)
                : Arrays.stream(live).mapToObj(this::islandRow).toList();
        long rowSize = 1L + units.count() + (demandSet instanceof Box ? demandSet.columns() : 0);
        cache = new AtomicReferenceArray<>((int) Math.max(1, Math.min(network.lines(), CACHED_NUMBERS / rowSize)));
    }

    /** Returns the limits. */
    public Limits limits() {
        return limits;
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns the demand set. */
    public DemandSet demandSet() {
        return demandSet;
    }

    /** Returns the units. */
    public UnitRanges units() {
        return units;
    }

    /** Returns what the budget row is divided by. */
    public double costScale() {
        return costScale;
    }

    /** Returns a bound on the rounding error of a row's value, in MW. */
    public double rounding() {
        return network.error() * volume;
    }

    /** Returns the balance of the whole grid, which is the sum of the islands'. */
    public Row balance() {
        return balance;
    }

    /** Returns the balance of each island in which anything happens. */
    public List<Row> balances() {
        return balances;
    }

    /** Returns the row that holds a flow within its rating, from a cache of those that were asked for lately. */
    public Row row(MonitoredFlow flow) {
        AtomicReferenceArray<@Nullable Row> rows = flow.isIntact() ? cache : pairCache;
        int slot = (int) ((flow.line() + 613L * (flow.contingency() + 1)) % rows.length());
        Row row = rows.get(slot);
        if (row == null || !flow.equals(row.flow())) {
            row = flow.isIntact() ? intactRow(flow) : pairRow(flow);
            rows.set(slot, row);
        }
        return row;
    }

    private Row intactRow(MonitoredFlow flow) {
        double[] factors = network.shiftFactors(flow.line());
        return flowRow(
                flow, network.atUnits(factors), demandSet.flows(flow.line(), factors), network.idleFlow(flow.line()));
    }

    private Row pairRow(MonitoredFlow flow) {
        FlowTerms terms = limits.terms(flow);
        return flowRow(
                flow,
                terms.combine(line -> row(MonitoredFlow.intact(line)).units()),
                terms.combine(line -> row(MonitoredFlow.intact(line)).demand()),
                terms.sum(network::idleFlow));
    }

    private Row flowRow(MonitoredFlow flow, double[] ofUnits, double[] ofDemand, double idle) {
        return new Row(Row.Kind.FLOW, "", flow, ofUnits, ofDemand, idle, -limits.rating(flow), limits.rating(flow));
    }

    Row total(Segment segment) {
        return new Row(Row.Kind.TOTAL, "", null, noUnits, demandSet.totals(), 0, segment.from(), segment.to());
    }

    Row budget(Segment segment) {
        return new Row(
                Row.Kind.BUDGET,
                "",
                null,
                scaled(units.cost(), 1 / costScale),
                scaled(demandSet.totals(), -segment.slope() / costScale),
                0,
                Double.NEGATIVE_INFINITY,
                segment.intercept() / costScale);
    }

    private Row islandRow(int island) {
        IntPredicate inside = bus -> network.islands().of(bus) == island;
        String id =
                network.grid().buses().get(network.islands().reference(island)).id();
        return balanceRow(Row.Kind.ISLAND, id, inside, demandSet.totals(inside), network.fixedLoad(island));
    }

    private Row balanceRow(Row.Kind kind, String id, IntPredicate inside, double[] totals, double fixed) {
        double[] members = IntStream.range(0, units.count())
                .mapToDouble(unit -> inside.test(network.unitBus(unit)) ? 1 : 0)
                .toArray();
        return new Row(kind, id, null, members, scaled(totals, -1), -fixed, 0, 0);
    }

    private static double[] scaled(double[] values, double factor) {
        double[] result = new double[values.length];
        Vectors.add(result, factor, values);
        return result;
    }
}
