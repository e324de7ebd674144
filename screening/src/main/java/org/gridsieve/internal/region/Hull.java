package org.gridsieve.internal.region;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.budget.UpperHull;
import org.gridsieve.internal.network.DemandColumns;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.SparseRow;
import org.gridsieve.milp.Model;
import org.gridsieve.screening.Region;
import org.gridsieve.screening.Segment;

/**
 * Mixtures of past periods, with weights that sum to between 1 and a scale. A column is a period; they stand in rising
 * order of total demand.
 */
public final class Hull implements DemandSet {
    /** Neighbouring periods are sifted in groups of this size before their hull is taken. */
    private static final int GROUP = 64;

    private final DemandColumns layout;
    private final List<Period> periods;
    private final int[] positions;
    private final int[] columnOf;
    private final double scale;
    private final double[] totals;
    private final double[] peak;
    private final PeriodFlows flows;

    /** Describes the hull of a history. Its flows are computed when first asked for. */
    public Hull(Network network, Demands history, double scale) {
        this.scale = scale;
        layout = new DemandColumns(network.grid(), history.buses());
        positions = IntStream.range(0, history.size())
                .boxed()
                .sorted(Comparator.comparingDouble(t -> history.periods().get(t).total()))
                .mapToInt(t -> t)
                .toArray();
        columnOf = new int[positions.length];
        for (int column = 0; column < positions.length; column++) {
            columnOf[positions[column]] = column;
        }
        periods = Arrays.stream(positions).mapToObj(history.periods()::get).toList();
        totals = periods.stream().mapToDouble(Period::total).toArray();
        peak = Arrays.stream(layout.peak(periods)).map(size -> scale * size).toArray();
        flows = new PeriodFlows(network, layout, periods);
    }

    /** Returns the most that the weights may sum to. */
    public double scale() {
        return scale;
    }

    @Override
    public int columns() {
        return totals.length;
    }

    @Override
    public double[] peak() {
        return peak;
    }

    @Override
    public double[] totals() {
        return totals;
    }

    @Override
    public double[] totals(IntPredicate buses) {
        double[] chosen = IntStream.range(0, peak.length)
                .mapToDouble(bus -> buses.test(bus) ? 1 : 0)
                .toArray();
        return periods.stream()
                .mapToDouble(period -> Vectors.dot(chosen, layout.perBus(period)))
                .toArray();
    }

    @Override
    public double[] flows(int line, double[] shiftFactors) {
        return flows.of(line);
    }

    @Override
    public double maximum(double[] coefficients) {
        double best = Double.NEGATIVE_INFINITY;
        for (double coefficient : coefficients) {
            // Far quicker than Math.max. A NaN needs multipliers so large that their allowance spoils the bound anyway.
            if (coefficient > best) {
                best = coefficient;
            }
        }
        return Math.max(best, scale * best);
    }

    @Override
    public Envelope envelope(double[] coefficients, int sign) {
        Envelope own = sift(coefficients, sign);
        if (scale == 1) {
            return own;
        }
        int count = own.totals().length;
        IntToDoubleFunction total = k -> (k < count ? 1 : scale) * own.totals()[k % count];
        List<Integer> order = IntStream.range(0, 2 * count)
                .boxed()
                .sorted(Comparator.comparingDouble(total::applyAsDouble))
                .toList();
        return hullOf(
                order.stream().mapToDouble(total::applyAsDouble).toArray(),
                order.stream()
                        .mapToDouble(k -> (k < count ? 1 : scale) * own.values()[k % count])
                        .toArray(),
                2 * count);
    }

    /** Takes the hull of one good point from each group first, since nearly all others lie below it. */
    private Envelope sift(double[] coefficients, int sign) {
        int last = totals.length - 1;
        double spread = totals[last] - totals[0];
        double trend = spread > 0 ? sign * (coefficients[last] - coefficients[0]) / spread : 0;
        double[] x = new double[last / GROUP + 3];
        double[] y = new double[x.length];
        x[0] = totals[0];
        y[0] = sign * coefficients[0];
        for (int group = 0; group <= last / GROUP; group++) {
            int best = group * GROUP;
            double most = Double.NEGATIVE_INFINITY;
            for (int t = best, end = Math.min(last + 1, best + GROUP); t < end; t++) {
                double excess = sign * coefficients[t] - trend * totals[t];
                if (excess > most) {
                    most = excess;
                    best = t;
                }
            }
            x[group + 1] = totals[best];
            y[group + 1] = sign * coefficients[best];
        }
        x[x.length - 1] = totals[last];
        y[x.length - 1] = sign * coefficients[last];
        Envelope rough = hullOf(x, y, x.length);
        int count = 0;
        int t = 0;
        for (int edge = 0; t <= last; edge++) {
            boolean inner = edge < rough.slopes().length;
            double end = inner ? rough.totals()[edge + 1] : Double.POSITIVE_INFINITY;
            double slope = inner ? rough.slopes()[edge] : 0;
            double floor = rough.values()[edge] - slope * rough.totals()[edge];
            floor -= 1e-9 * (Math.abs(floor) + Math.abs(rough.values()[edge]));
            for (; t <= last && totals[t] < end; t++) {
                if (sign * coefficients[t] - slope * totals[t] >= floor) {
                    if (count == x.length) {
                        x = Arrays.copyOf(x, 2 * count);
                        y = Arrays.copyOf(y, 2 * count);
                    }
                    x[count] = totals[t];
                    y[count++] = sign * coefficients[t];
                }
            }
        }
        return hullOf(x, y, count);
    }

    private static Envelope hullOf(double[] x, double[] y, int count) {
        int[] hull = UpperHull.of(x, y, 0, count);
        Envelope envelope = new Envelope(new double[hull.length], new double[hull.length], new double[hull.length - 1]);
        for (int k = 0; k < hull.length; k++) {
            envelope.totals()[k] = x[hull[k]];
            envelope.values()[k] = y[hull[k]];
            if (k > 0) {
                envelope.slopes()[k - 1] = (y[hull[k]] - y[hull[k - 1]]) / (x[hull[k]] - x[hull[k - 1]]);
            }
        }
        return envelope;
    }

    @Override
    public void addDemand(int column, double amount, double[] demand) {
        layout.add(periods.get(column), amount, demand);
    }

    @Override
    public int addTo(Model model) {
        int first = model.columns();
        SparseRow sum = new SparseRow();
        for (int column = 0; column < columns(); column++) {
            sum.add(model.addColumn("", 0, scale, 0), 1);
        }
        sum.toRow(model, "weights", 1, scale);
        return first;
    }

    @Override
    public double[] mean(int[] chosen) {
        double[] weights = new double[columns()];
        for (int period : chosen) {
            weights[columnOf[period]] += 1.0 / chosen.length;
        }
        return weights;
    }

    @Override
    public double[] clip(double[] coordinates) {
        double[] weights = Arrays.stream(coordinates)
                .map(weight -> Doubles.constrainToRange(weight, 0, scale))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        if (sum < 0.5) {
            return mean(new int[] {0});
        }
        double factor = Doubles.constrainToRange(sum, 1, scale) / sum;
        return Arrays.stream(weights).map(weight -> factor * weight).toArray();
    }

    @Override
    public Region describe(Segment segment, Point point) {
        Map<Integer, Double> weights = new HashMap<>();
        for (int column : point.support()) {
            weights.put(positions[column], point.coordinates()[column]);
        }
        return new Region(segment, Doubles.asList(point.outputs()), Map.of(), weights);
    }

    @Override
    public double[] coordinates(Region region) {
        double[] weights = new double[columns()];
        region.weights().forEach((period, weight) -> weights[columnOf[period]] = weight);
        return weights;
    }
}
