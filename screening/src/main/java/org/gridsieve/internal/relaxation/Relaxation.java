package org.gridsieve.internal.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridsieve.internal.demandset.Box;
import org.gridsieve.internal.demandset.DemandSet;
import org.gridsieve.internal.demandset.Hull;
import org.gridsieve.internal.shared.limits.FlowRanges;
import org.gridsieve.internal.shared.limits.FlowTerms;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.limits.MonitoredFlow;
import org.gridsieve.internal.shared.modelling.SparseRow;
import org.gridsieve.internal.shared.physics.Device;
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

    /** A long history's flows are quick to fetch again, and costly to keep. */
    private static final long CACHED_FLOWS = 1L << 20;

    private static final int HARD = -1;

    private final Limits limits;
    private final Network network;
    private final DemandSet demandSet;
    private final Offers units;
    private final AvailabilityRows availability;
    private final double costScale;
    private final double volume;
    private final Row balance;
    private final List<Row> balances;
    private final double[] noUnits;

    /** The column of each line's overflow, or {@link #HARD}. */
    private final int[] overflows;

    private final AtomicReferenceArray<@Nullable Row> cache;
    private final AtomicReferenceArray<@Nullable Row> pairCache = new AtomicReferenceArray<>(1021);

    /** Describes the relaxation of a set with no margin, for a budget. */
    public Relaxation(Limits limits, DemandSet demandSet) {
        this(limits, demandSet, 0, true);
    }

    /**
     * Describes the relaxation.
     *
     * @param margin the share of its peak by which availability may lie outside the set. The set holds the demand's own margin
     * @param budgeted whether costs play a part
     */
    public Relaxation(Limits limits, DemandSet demandSet, double margin, boolean budgeted) {
        this(
                limits,
                demandSet,
                new AvailabilityRows(limits.network().grid(), demandSet.periods(), demandSet.hull(), margin),
                Offers.of(UnitRanges.of(limits.network(), demandSet.peak()).forScreening(), budgeted));
    }

    /** Describes the relaxation of some columns at the network's fixed loads alone. */
    public Relaxation(Limits limits, Offers offers) {
        this(limits, new double[limits.network().buses()], offers);
    }

    private Relaxation(Limits limits, double[] demand, Offers offers) {
        this(
                limits,
                Box.at(limits.network().grid(), demand),
                new AvailabilityRows(limits.network().grid(), List.of(), Optional.empty(), 0),
                offers);
    }

    private Relaxation(Limits limits, DemandSet demandSet, AvailabilityRows availability, Offers offers) {
        this.availability = availability;
        this.limits = limits;
        network = limits.network();
        this.demandSet = demandSet;
        units = offers.capped(availability.highest());
        costScale = units.costScale();
        noUnits = new double[units.count()];
        Islands islands = network.islands();
        double fixed = IntStream.range(0, islands.count())
                .mapToDouble(network::fixedLoad)
                .sum();
        balance = balanceRow(Row.Kind.BALANCE, "", bus -> true, demandSet.totals(), fixed);
        overflows = new int[network.lines()];
        Arrays.fill(overflows, HARD);
        double[] activity = demandSet.peak().clone();
        for (int unit = 0; unit < units.count(); unit++) {
            Device device = units.terminals().devices().get(unit);
            if (device.kind() == Device.Kind.OVERFLOW) {
                overflows[network.grid().lineIndex(device.id())] = unit;
                continue;
            }
            double size = Math.max(0, units.upper()[unit]) - Math.min(0, units.lower()[unit]);
            activity[device.bus()] += size;
            activity[device.receiver()] += Math.abs(device.efficiency()) * size;
        }
        Arrays.setAll(activity, bus -> activity[bus] + Math.abs(network.fixedLoadAt(bus)));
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
        long rows = CACHED_NUMBERS / (1L + units.count() + demandSet.columns());
        if (!limits.hasPairs()) {
            rows = Math.min(rows, CACHED_FLOWS / (1 + demandSet.weights()));
        }
        cache = new AtomicReferenceArray<>((int) Math.max(1, Math.min(network.lines(), rows)));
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
    public Offers units() {
        return units;
    }

    /** Returns what the generators that vary can give. */
    public AvailabilityRows availability() {
        return availability;
    }

    /** Returns the units with what is available at one point of the demand set. */
    public Offers unitsAt(double[] coordinates) {
        return units.capped(availability.at(coordinates));
    }

    /** Returns the relaxation of one point of the demand set, with what is available there. */
    public Relaxation at(double[] coordinates) {
        return new Relaxation(limits, demandSet.demand(coordinates), unitsAt(coordinates));
    }

    /** Returns the flows, given a value for each of the units' columns and each bus's demand. */
    public double[] flows(double[] outputs, double[] demand) {
        return network.flows(units.terminals().injections(outputs, demand));
    }

    /** Returns the entries of the units' columns in a generator's row of availability. */
    public SparseRow entries(AvailabilityRows.Ceiling ceiling) {
        SparseRow entries = new SparseRow();
        IntStream.range(units.firstOf()[ceiling.unit()], units.firstOf()[ceiling.unit() + 1])
                .forEach(column -> entries.add(column, 1));
        return entries;
    }

    /** Returns what the budget row is divided by. */
    public double costScale() {
        return costScale;
    }

    /** Returns a bound on the rounding error of a row's value, in MW. */
    public double rounding() {
        return (network.error() + demandSet.hull().map(Hull::error).orElse(0.0)) * volume;
    }

    /** Returns the balance of the whole grid, which is the sum of the islands'. */
    public Row balance() {
        return balance;
    }

    /** Returns the balance of each island in which anything happens. */
    public List<Row> balances() {
        return balances;
    }

    /** Returns the limits as they are eased by the overflows among some values of the columns. */
    public Limits limitsAt(IntToDoubleFunction columns) {
        return limits.eased(line -> overflows[line] == HARD ? 0 : Math.max(0, columns.applyAsDouble(overflows[line])));
    }

    /** Returns the bounds on the intact flows that the capacities and the most overflow give, each wider by some MW. */
    public FlowRanges capacities(double slack) {
        Limits widest = limitsAt(column -> units.upper()[column]);
        double[] most = IntStream.range(0, network.lines())
                .mapToDouble(line -> widest.rating(MonitoredFlow.intact(line)) + slack)
                .toArray();
        return new FlowRanges(most, most.clone());
    }

    /** Returns a limit's row: that of its flow, or for a soft limit that of its flow beyond the line's overflow. */
    public Row row(LimitId limit) {
        Row hard = row(limit.flow());
        int overflow = overflows[limit.line()];
        if (overflow == HARD) {
            return hard;
        }
        double[] entries = hard.units().clone();
        entries[overflow] = -limit.sign();
        return new Row(
                Row.Kind.FLOW,
                "",
                limit.flow(),
                entries,
                hard.demand(),
                hard.constant(),
                limit.sign() < 0 ? hard.lower() : Double.NEGATIVE_INFINITY,
                limit.sign() > 0 ? hard.upper() : Double.POSITIVE_INFINITY);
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

    /** Returns the row of an intact flow that is needed only once, and so is not worth a place in the cache. */
    public Row intactRow(MonitoredFlow flow) {
        double[] factors = network.shiftFactors(flow.line());
        return flowRow(
                flow,
                units.terminals().effects(factors),
                demandSet.flows(flow.line(), factors),
                network.idleFlow(flow.line()));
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
                units.fixedCost() / costScale,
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
        double[] members = units.terminals().devices().stream()
                .mapToDouble(device -> device.into(inside))
                .toArray();
        return new Row(kind, id, null, members, scaled(totals, -1), -fixed, 0, 0);
    }

    private static double[] scaled(double[] values, double factor) {
        double[] result = new double[values.length];
        Vectors.add(result, factor, values);
        return result;
    }
}
