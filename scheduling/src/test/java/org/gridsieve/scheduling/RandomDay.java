package org.gridsieve.scheduling;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.day.CostCurve;
import org.gridsieve.day.Day;
import org.gridsieve.day.DcLink;
import org.gridsieve.day.Fleet;
import org.gridsieve.day.InitialState;
import org.gridsieve.day.LineRating;
import org.gridsieve.day.PriceSensitiveLoad;
import org.gridsieve.day.ProfiledUnit;
import org.gridsieve.day.Ramps;
import org.gridsieve.day.Reserve;
import org.gridsieve.day.Series;
import org.gridsieve.day.StorageUnit;
import org.gridsieve.day.Switching;
import org.gridsieve.day.ThermalUnit;
import org.gridsieve.day.UnitStatus;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Contingency;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;

/** Tiny days in which every rule binds now and then. */
final class RandomDay {
    private static final int[][] UNITS_AND_STEPS = {{3, 3}, {2, 4}, {2, 5}, {1, 8}};
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final SplittableRandom random;
    private final int units;
    private final int steps;
    private final int buses;
    private boolean ofACase;

    /** Later features draw from a stream of their own, so that each seed keeps the rest of its day. */
    private final SplittableRandom later;

    RandomDay(long seed) {
        this(seed, UNITS_AND_STEPS[(int) (seed % 4)][0], UNITS_AND_STEPS[(int) (seed % 4)][1]);
    }

    RandomDay(long seed, int units, int steps) {
        random = new SplittableRandom(seed);
        later = new SplittableRandom(~seed);
        this.units = units;
        this.steps = steps;
        buses = random.nextInt(1, 6);
    }

    /** Returns a day with what only cases have too: unknown initial states, links, inflows, cyclic storage and waivers. */
    Day dayOfACase() {
        ofACase = true;
        Day day = day();
        Fleet fleet = day.fleet();
        List<DcLink> links = buses == 1
                ? List.of()
                : some(
                        0.6,
                        k -> new DcLink(
                                "dc" + k,
                                "b0",
                                "b" + random.nextInt(1, buses),
                                whole(8, 10) / 10,
                                shifted(new CostCurve(
                                        whole(-15, 1),
                                        whole(0, 5),
                                        List.of(
                                                new CostCurve.Piece(whole(5, 15), whole(-2, 1)),
                                                new CostCurve.Piece(whole(5, 15), whole(1, 9)))))));
        Set<Contingencies.Waiver> waivers = day.contingencies().stream()
                .flatMap(lost -> day.grid().lines().stream()
                        .filter(line -> chance(0.2))
                        .map(line -> new Contingencies.Waiver(line.id(), lost.id())))
                .collect(Collectors.toSet());
        return new Day(
                steps,
                day.stepHours(),
                day.grid(),
                day.ratings(),
                day.contingencies(),
                day.loads(),
                day.shedPenalty(),
                new Fleet(fleet.thermal(), fleet.profiled(), fleet.storage(), fleet.priceSensitive(), links),
                day.reserves(),
                waivers);
    }

    /** Returns a day with no storage, whose units share two cost curves and differ in all else. */
    Day dayOfAlikeUnits() {
        Day day = day();
        Fleet fleet = day.fleet();
        List<ThermalUnit> alike = fleet.thermal().stream()
                .map(unit -> new ThermalUnit(
                        unit.id(),
                        unit.bus(),
                        fleet.thermal().get(random.nextInt(2)).curves(),
                        unit.switching(),
                        new Ramps(unit.ramps().up(), unit.ramps().down(), NONE, NONE),
                        new InitialState(unit.initial().on(), unit.initial().steps(), Double.NaN),
                        Collections.nCopies(steps, UnitStatus.FREE)))
                .toList();
        return day.withFleet(new Fleet(alike, fleet.profiled(), List.of(), fleet.priceSensitive()), day.reserves());
    }

    Day day() {
        List<Line> lines = new ArrayList<>();
        for (int bus = 1; bus < buses; bus++) {
            for (int other = 0, parent = random.nextInt(bus); other < bus; other++) {
                if (other == parent ? chance(0.95) : chance(0.6)) {
                    lines.add(new Line("l" + lines.size(), "b" + other, "b" + bus, whole(1, 9), NONE));
                }
            }
        }
        List<Contingency> contingencies = new ArrayList<>();
        lines.stream().filter(line -> chance(0.6)).forEach(line -> contingencies.add(Contingency.of(line.id())));
        if (lines.size() > 3) {
            contingencies.add(new Contingency("both", List.of("l1", "l" + random.nextInt(2, lines.size()))));
        }
        List<ThermalUnit> thermal =
                IntStream.range(0, units).mapToObj(this::thermal).toList();
        Fleet fleet = new Fleet(
                thermal,
                some(0.6, k -> new ProfiledUnit("w" + k, bus(), series(0, 2), series(2, 40), series(-5, 70))),
                some(ofACase ? 0.45 : 0.25, this::storage),
                some(0.6, k -> new PriceSensitiveLoad("d" + k, bus(), series(0, 60), series(0, 60))));
        List<Reserve> reserves = some(
                0.55,
                k -> new Reserve(
                        "r" + k,
                        series(0, 12),
                        chance(0.15) ? Series.INFINITE : series(5, 90),
                        thermal.stream()
                                .filter(unit -> chance(0.8))
                                .collect(ImmutableMap.toImmutableMap(ThermalUnit::id, unit -> Series.constant(1)))));
        return new Day(
                steps,
                chance(0.7) ? 1 : 0.5,
                new Grid(
                        IntStream.range(0, buses)
                                .mapToObj(bus -> new Bus("b" + bus, 0))
                                .toList(),
                        lines,
                        List.of()),
                lines.stream()
                        .map(line -> new LineRating(limit(), limit(), chance(0.2) ? Series.INFINITE : series(10, 400)))
                        .toList(),
                contingencies,
                IntStream.range(0, buses)
                        .mapToObj(bus -> Series.over(steps, step -> whole(-3, 20 + 50 * units / buses)))
                        .toList(),
                chance(0.1) ? Series.INFINITE : series(60, 200),
                fleet,
                reserves);
    }

    private ThermalUnit thermal(int number) {
        List<CostCurve> curves =
                chance(0.25) ? Stream.generate(this::curve).limit(steps).toList() : Collections.nCopies(steps, curve());
        double highestMinimum =
                curves.stream().mapToDouble(CostCurve::minimum).max().orElseThrow();
        List<Switching.Startup> startups =
                new ArrayList<>(List.of(new Switching.Startup(random.nextInt(3), whole(0, 200))));
        while (chance(0.55)) {
            Switching.Startup last = Iterables.getLast(startups);
            startups.add(new Switching.Startup(last.delay() + random.nextInt(1, 3), last.cost() + whole(0, 300)));
        }
        boolean on = chance(0.5);
        int longest = 2 + steps / 2;
        return new ThermalUnit(
                "g" + number,
                bus(),
                curves,
                new Switching(
                        random.nextInt(1, longest),
                        random.nextInt(1, longest),
                        startups,
                        chance(0.2) ? whole(0, 100) : 0),
                new Ramps(
                        chance(0.3) ? NONE : whole(2, 30),
                        chance(0.3) ? NONE : whole(2, 30),
                        chance(0.3) ? NONE : highestMinimum + whole(0, 25),
                        chance(0.3) ? NONE : Math.max(0, highestMinimum + whole(-3, 25)),
                        !ofACase || chance(0.3),
                        ofACase && later.nextBoolean()),
                ofACase && chance(0.4)
                        ? InitialState.FREE
                        : ofACase && chance(0.4)
                                ? new InitialState(on, random.nextInt(5), Double.NaN)
                                : new InitialState(
                                        on,
                                        random.nextInt(5),
                                        on
                                                ? whole((int) curves.get(0).minimum(), (int)
                                                        curves.get(0).maximum())
                                                : 0),
                IntStream.range(0, steps)
                        .mapToObj(step -> chance(0.95) ? UnitStatus.FREE : chance(0.5) ? UnitStatus.ON : UnitStatus.OFF)
                        .toList());
    }

    private CostCurve curve() {
        List<CostCurve.Piece> pieces = new ArrayList<>();
        for (double slope = whole(5, 40); pieces.size() < 3 && chance(0.8); slope += whole(0, 15)) {
            pieces.add(new CostCurve.Piece(whole(3, 30), slope));
        }
        return new CostCurve(whole(0, 25), whole(0, 700), pieces);
    }

    private StorageUnit storage(int number) {
        Supplier<StorageUnit.Mode> mode = () -> new StorageUnit.Mode(
                chance(0.3) ? series(0, 4) : Series.ZERO,
                series(4, 20),
                Series.constant(whole(7, 10) / 10),
                series(0, 3));
        return new StorageUnit(
                "s" + number,
                bus(),
                series(0, 6),
                series(10, 40),
                ofACase && chance(0.5) ? Double.NaN : whole(0, 10),
                Series.constant(whole(0, 2) / 20),
                mode.get(),
                mode.get(),
                series(0, 1),
                ofACase ? series(0, 9) : Series.ZERO,
                levelCost(),
                levelCost());
    }

    private Series levelCost() {
        return ofACase && later.nextBoolean() ? Series.over(steps, step -> later.nextInt(-3, 12)) : Series.ZERO;
    }

    private List<CostCurve> shifted(CostCurve curve) {
        return later.nextBoolean()
                ? List.of(curve)
                : Stream.generate(() -> new CostCurve(
                                curve.minimum() - later.nextInt(6),
                                later.nextInt(9),
                                curve.pieces().subList(0, later.nextInt(1, 3))))
                        .limit(steps)
                        .toList();
    }

    /** Returns a day that is short of reserve, and in which a shut-down limit bounds the reserve too. */
    Day dayOfTightReserve() {
        Day day = day();
        List<ThermalUnit> thermal = day.fleet().thermal().stream()
                .map(unit -> new ThermalUnit(
                        unit.id(),
                        unit.bus(),
                        unit.curves(),
                        new Switching(random.nextInt(1, 3), 1, List.of(new Switching.Startup(1, whole(0, 50))), 0),
                        new Ramps(
                                unit.ramps().up(),
                                unit.ramps().down(),
                                unit.ramps().startup(),
                                unit.curves().stream()
                                                .mapToDouble(CostCurve::minimum)
                                                .max()
                                                .orElseThrow()
                                        + whole(0, 20),
                                chance(0.5),
                                true),
                        unit.initial(),
                        unit.statuses()))
                .toList();
        Reserve reserve = new Reserve(
                "r",
                Series.over(steps, step -> whole(0, 1) * whole(10, 60)),
                series(20, 90),
                Maps.toMap(Lists.transform(thermal, ThermalUnit::id), id -> Series.constant(1)));
        return day.withFleet(
                new Fleet(
                        thermal,
                        List.of(new ProfiledUnit("cheap", "b0", Series.ZERO, series(0, 200), Series.ZERO)),
                        List.of(),
                        List.of()),
                List.of(reserve));
    }

    private Series limit() {
        return chance(0.25) ? Series.INFINITE : series(3, 45);
    }

    private <T> List<T> some(double chance, IntFunction<T> maker) {
        return IntStream.range(0, 2)
                .takeWhile(k -> chance(chance))
                .mapToObj(maker)
                .toList();
    }

    private Series series(int least, int most) {
        return chance(0.5) ? Series.constant(whole(least, most)) : Series.over(steps, step -> whole(least, most));
    }

    private String bus() {
        return "b" + random.nextInt(buses);
    }

    private double whole(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }
}
