package org.gridsieve.testing;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridsieve.grid.Availability;
import org.gridsieve.grid.CostFunction;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Dynamics;
import org.gridsieve.grid.Equipment;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Link;
import org.gridsieve.grid.Period;
import org.gridsieve.grid.Store;
import org.gridsieve.grid.UnitDetail;
import org.gridsieve.internal.shared.physics.Vectors;

/** A small seeded grid in the full model, with contingencies, and a history in which some units vary. */
public record FullCase(SecureCase secure, Grid grid, Demands history) {
    public static FullCase of(long seed) {
        SecureCase secure = SecureCase.of(seed);
        Random random = new Random(31 * seed + 7);
        Grid plain = secure.grid();
        Supplier<String> bus =
                () -> plain.buses().get(random.nextInt(plain.buses().size())).id();
        Map<String, UnitDetail> details = new LinkedHashMap<>();
        plain.generators().stream()
                .filter(unit -> Double.isFinite(unit.pmax() - unit.pmin()))
                .forEach(unit -> details.put(
                        unit.id(), new UnitDetail(cost(unit.cost(), random), random.nextInt(5) == 0, Dynamics.NONE)));
        List<Link> links = new ArrayList<>();
        for (int k = random.nextInt(3); k > 0; k--) {
            String from = bus.get();
            String to = bus.get();
            if (!from.equals(to)) {
                links.add(new Link(
                        "dc" + k,
                        from,
                        to,
                        5 * (random.nextInt(4) - 3) + random.nextInt(2),
                        5 * (1 + random.nextInt(4)),
                        random.nextBoolean() ? 1 : 0.9,
                        cost(random.nextInt(3), random)));
            }
        }
        List<Store> storage = IntStream.range(0, random.nextInt(2))
                .mapToObj(k -> new Store("s" + k, bus.get(), 4, 6, 10, 0.9, 0.9, 0, 0, 5, 1))
                .toList();
        List<String> varying = details.keySet().stream()
                .filter(id -> plain.generators().get(plain.generatorIndex(id)).pmin() >= 0 && random.nextBoolean())
                .toList();
        Demands history = secure.history()
                .with(secure.history().stream()
                        .map(period -> period.withAvailability(new Availability(
                                varying,
                                varying.stream()
                                        .mapToDouble(id -> 10 * random.nextInt(9))
                                        .toArray())))
                        .toList());
        Grid grid = plain.withEquipment(new Equipment(details, links, storage));
        return new FullCase(new SecureCase(grid, history, secure.contingencies(), secure.plain()), grid, history);
    }

    /** Returns a period in the box or the hull, pushed to the edge of a margin at most buses and units. */
    public Period inside(boolean hull, double margin, Random random) {
        double[] weights = random.doubles(history.size())
                .map(weight -> Math.pow(weight, 8) + 1e-9)
                .toArray();
        double sum = Arrays.stream(weights).sum();
        ToDoubleFunction<ToDoubleFunction<Period>> draw = value -> {
            double[] past = history.stream().mapToDouble(value).toArray();
            double within = hull
                    ? Vectors.dot(weights, past) / sum
                    : random.nextBoolean() ? Doubles.min(past) : Doubles.max(past);
            return within + (random.nextInt(3) - 1) * margin * Math.max(Doubles.max(past), -Doubles.min(past));
        };
        List<String> varying = history.periods().get(0).availability().units();
        return new Period(
                        "inside",
                        IntStream.range(0, history.buses().size())
                                .mapToDouble(bus -> draw.applyAsDouble(period -> period.demand(bus)))
                                .toArray())
                .withAvailability(new Availability(
                        varying,
                        IntStream.range(0, varying.size())
                                .mapToDouble(k -> Math.max(0, draw.applyAsDouble(period -> period.availability()
                                        .at(k))))
                                .toArray()));
    }

    /** Returns a period in which each storage unit charges or discharges at its rating. */
    public Period withStorageRunning(Period period, Random random) {
        double[] demand =
                IntStream.range(0, period.size()).mapToDouble(period::demand).toArray();
        grid.equipment()
                .storage()
                .forEach(store -> demand[history.buses().indexOf(store.bus())] +=
                        random.nextBoolean() ? store.charge() : -store.discharge());
        return new Period(period.label(), demand).withAvailability(period.availability());
    }

    /** Returns the optimal cost under the chosen limits, with storage idle. */
    public double cost(Period period, boolean contingencies, Predicate<Limit> enforced) {
        return contingencies ? secure.cost(period, enforced) : BruteForce.cost(grid, history.buses(), period, enforced);
    }

    private static CostFunction cost(double price, Random random) {
        double noLoad = random.nextBoolean() ? 0 : 20 * random.nextInt(6);
        return switch (random.nextInt(4)) {
            case 0 -> CostFunction.of(noLoad, price, 0.05 * (1 + random.nextInt(5)));
            case 1 ->
                new CostFunction(
                        List.of(
                                new CostFunction.Straight(price, noLoad),
                                new CostFunction.Straight(price + 8, noLoad - 8 * 5 * random.nextInt(7))),
                        0);
            default -> CostFunction.of(noLoad, price, 0);
        };
    }
}
