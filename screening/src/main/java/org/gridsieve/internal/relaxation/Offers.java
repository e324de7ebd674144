package org.gridsieve.internal.relaxation;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridsieve.internal.shared.physics.CostCorners;
import org.gridsieve.internal.shared.physics.Device;
import org.gridsieve.internal.shared.physics.Terminals;
import org.gridsieve.internal.shared.physics.UnitRanges;

/**
 * The devices as the columns of the relaxation. Under a budget, a cost that is not a plain price becomes its largest convex
 * under-estimate, being off included, with a column for each piece. A device's first column starts at its least output, and its others at 0.
 *
 * @param lower each column's least value
 * @param upper each column's largest value
 * @param cost each column's price
 * @param fixedCost what is paid whatever the columns are
 * @param firstOf each device's first column, and then the number of columns
 * @param terminals where the columns enter the grid
 */
public record Offers(
        double[] lower, double[] upper, double[] cost, double fixedCost, int[] firstOf, Terminals terminals) {
    /** Stored screenings rest on this number, since their points must lie within the same budget when they are verified. */
    private static final int CHORDS = 8;

    private record Piece(Device device, double lower, double upper, double cost) {}

    /** Returns the columns of some ranges. Without a budget, costs play no part and a device is one column. */
    static Offers of(UnitRanges ranges, boolean budgeted) {
        List<Piece> pieces = new ArrayList<>();
        int[] firstOf = new int[ranges.count() + 1];
        double fixedCost = 0;
        for (int unit = 0; unit < ranges.count(); unit++) {
            Device device = ranges.devices().get(unit);
            if (device.cost().isProportional() || !budgeted) {
                pieces.add(new Piece(
                        device,
                        ranges.lower()[unit],
                        ranges.upper()[unit],
                        device.cost().tangent(0).slope()));
            } else {
                fixedCost += addPieces(device, envelope(device, ranges.lower()[unit], ranges.upper()[unit]), pieces);
            }
            firstOf[unit + 1] = pieces.size();
        }
        return new Offers(
                pieces.stream().mapToDouble(Piece::lower).toArray(),
                pieces.stream().mapToDouble(Piece::upper).toArray(),
                pieces.stream().mapToDouble(Piece::cost).toArray(),
                fixedCost,
                firstOf,
                new Terminals(pieces.stream().map(Piece::device).toList()));
    }

    /** Returns a column for each of some devices, which have plain prices. */
    public static Offers of(List<Device> devices) {
        return of(
                new UnitRanges(
                        devices,
                        devices.stream().mapToDouble(Device::least).toArray(),
                        devices.stream().mapToDouble(Device::most).toArray()),
                false);
    }

    /** Returns the number of columns. */
    public int count() {
        return cost.length;
    }

    /** Returns the size of the largest price, or 1 if all are zero. */
    public double costScale() {
        double largest = Arrays.stream(cost).map(Math::abs).max().orElse(0);
        return largest > 0 ? largest : 1;
    }

    /** Returns these columns with some devices, by position, held to so many MW. */
    Offers capped(Map<Integer, Double> most) {
        double[] capped = upper.clone();
        most.forEach((device, power) -> fill(device, power, capped));
        return new Offers(lower, capped, cost, fixedCost, firstOf, terminals);
    }

    /** Returns each device's output. */
    double[] outputs(double[] columns) {
        return IntStream.range(0, firstOf.length - 1)
                .mapToDouble(device -> output(device, columns))
                .toArray();
    }

    double output(int device, double[] columns) {
        double sum = columns[firstOf[device]];
        for (int column = firstOf[device] + 1; column < firstOf[device + 1]; column++) {
            sum += columns[column];
        }
        return sum;
    }

    /** Returns the cheapest columns that give each device's output. */
    double[] columns(double[] outputs) {
        double[] columns = new double[count()];
        IntStream.range(0, outputs.length).forEach(device -> fill(device, outputs[device], columns));
        return columns;
    }

    private void fill(int device, double output, double[] columns) {
        double left = output;
        for (int column = firstOf[device]; column < firstOf[device + 1]; column++) {
            columns[column] = Doubles.constrainToRange(left, lower[column], upper[column]);
            left -= columns[column];
        }
    }

    private static List<CostCorners.Corner> envelope(Device device, double lower, double upper) {
        double from = Math.max(lower, device.least());
        double to = Math.max(from, Math.min(upper, device.most()));
        List<CostCorners.Corner> corners =
                new ArrayList<>(CostCorners.of(device.cost(), from, to, CHORDS, device.least(), device.most()));
        if (device.needsCommitment()) {
            double atZero = corners.stream()
                    .filter(corner -> corner.output() == 0)
                    .mapToDouble(CostCorners.Corner::cost)
                    .reduce(0, Math::min);
            corners.removeIf(corner -> corner.output() == 0);
            corners.add(new CostCorners.Corner(0, atZero));
            corners.sort(Comparator.comparingDouble(CostCorners.Corner::output));
        }
        return CostCorners.lowerHull(corners);
    }

    /** Returns the cost that is left over at a first column of zero. */
    private static double addPieces(Device device, List<CostCorners.Corner> corners, List<Piece> pieces) {
        CostCorners.Corner first = corners.get(0);
        CostCorners.Corner second = corners.get(Math.min(1, corners.size() - 1));
        double slope = corners.size() == 1 ? 0 : CostCorners.slope(first, second);
        pieces.add(new Piece(device, first.output(), second.output(), slope));
        for (int k = 2; k < corners.size(); k++) {
            pieces.add(new Piece(
                    device,
                    0,
                    corners.get(k).output() - corners.get(k - 1).output(),
                    CostCorners.slope(corners.get(k - 1), corners.get(k))));
        }
        return first.cost() - slope * first.output();
    }
}
