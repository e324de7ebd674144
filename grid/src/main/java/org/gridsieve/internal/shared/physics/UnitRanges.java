package org.gridsieve.internal.shared.physics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;

/**
 * The generators as a linear program sees them: anywhere between off and their bounds. An infinite bound gives way to
 * one that the lines at the bus or the island's balance imply, since a proof by prices needs finite ones.
 *
 * @param lower each unit's least output, at most 0
 * @param upper each unit's largest output, at least 0
 * @param cost each unit's cost
 */
public record UnitRanges(double[] lower, double[] upper, double[] cost) {
    /** Returns the units' ranges for demands that are no larger in size than {@code peakDemand} at each bus. */
    public static UnitRanges of(Network network, double[] peakDemand) {
        return of(network, peakDemand, Line::capacity);
    }

    /** Returns the ranges that hold even if lines overload. */
    public static UnitRanges ofBalance(Network network, double[] peakDemand) {
        return of(network, peakDemand, line -> Double.POSITIVE_INFINITY);
    }

    private static UnitRanges of(Network network, double[] peakDemand, ToDoubleFunction<Line> capacity) {
        Grid grid = network.grid();
        List<Generator> generators = grid.generators();
        UnitRanges units = new UnitRanges(
                generators.stream()
                        .mapToDouble(unit -> Math.min(0, unit.pmin()))
                        .toArray(),
                generators.stream()
                        .mapToDouble(unit -> Math.max(0, unit.pmax()))
                        .toArray(),
                generators.stream().mapToDouble(Generator::cost).toArray());
        if (IntStream.range(0, units.count()).allMatch(units::isBounded)) {
            return units;
        }
        double[] load = new double[network.buses()];
        Arrays.setAll(
                load, bus -> peakDemand[bus] + Math.abs(grid.buses().get(bus).fixedLoad()));
        double[] reach = load.clone();
        for (Line line : grid.lines()) {
            reach[grid.busIndex(line.from())] += capacity.applyAsDouble(line);
            reach[grid.busIndex(line.to())] += capacity.applyAsDouble(line);
        }
        return units.within(network::unitBus, reach)
                .within(
                        unit -> network.islands().of(network.unitBus(unit)),
                        network.islands().sum(load));
    }

    /** Returns the ranges with any bound that is still infinite at a terawatt, far beyond any unit that was ever built. */
    public UnitRanges finite() {
        DoubleUnaryOperator capped = bound -> Double.isFinite(bound) ? bound : Math.copySign(1e6, bound);
        return new UnitRanges(
                Arrays.stream(lower).map(capped).toArray(),
                Arrays.stream(upper).map(capped).toArray(),
                cost);
    }

    /** Returns the number of units. */
    public int count() {
        return cost.length;
    }

    /** Returns whether both of a unit's bounds are finite. */
    public boolean isBounded(int unit) {
        return Double.isFinite(upper[unit] - lower[unit]);
    }

    /** Returns the size of the largest cost, or 1 if all are zero. */
    public double costScale() {
        double largest = Arrays.stream(cost).map(Math::abs).max().orElse(0);
        return largest > 0 ? largest : 1;
    }

    /** Returns the cost of some outputs. */
    public double costOf(double[] outputs) {
        double sum = 0;
        for (int unit = 0; unit < outputs.length; unit++) {
            sum += cost[unit] * outputs[unit];
        }
        return sum;
    }

    /** Replaces infinite bounds, given that each group's outputs sum to no more than its allowance in size. */
    private UnitRanges within(IntUnaryOperator group, double[] allowance) {
        UnitRanges tight = new UnitRanges(lower.clone(), upper.clone(), cost);
        for (int unit = 0; unit < count(); unit++) {
            if (isBounded(unit)) {
                continue;
            }
            double most = allowance[group.applyAsInt(unit)];
            double least = -most;
            for (int other = 0; other < count(); other++) {
                if (other != unit && group.applyAsInt(other) == group.applyAsInt(unit)) {
                    most -= lower[other];
                    least -= upper[other];
                }
            }
            tight.upper[unit] = Double.isFinite(upper[unit]) ? upper[unit] : most;
            tight.lower[unit] = Double.isFinite(lower[unit]) ? lower[unit] : least;
        }
        return tight;
    }
}
