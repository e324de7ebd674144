package org.gridsieve.internal.shared.limits;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.gridsieve.internal.shared.physics.Vectors;

/**
 * A monitored flow as a sum of intact flows: its own line's, and a share of each lost line's.
 *
 * @param lines the positions of the lines, its own first
 * @param factors the share of each, 1 for its own
 */
public record FlowTerms(int[] lines, double[] factors) {
    /** Returns the sum of some quantity of each line, such as its flow. */
    public double sum(IntToDoubleFunction ofLine) {
        double sum = 0;
        for (int k = 0; k < lines.length; k++) {
            sum += factors[k] * ofLine.applyAsDouble(lines[k]);
        }
        return sum;
    }

    /** Returns the sum of some vector of each line, such as its shift factors. */
    public double[] combine(IntFunction<double[]> ofLine) {
        double[] sum = ofLine.apply(lines[0]);
        sum = lines.length > 1 ? sum.clone() : sum;
        for (int k = 1; k < lines.length; k++) {
            Vectors.add(sum, factors[k], ofLine.apply(lines[k]));
        }
        return sum;
    }

    /** Returns the sum of some sparse vector of each line. */
    public Map<Integer, Double> merge(IntFunction<Map<Integer, Double>> ofLine) {
        Map<Integer, Double> sum = new TreeMap<>();
        for (int k = 0; k < lines.length; k++) {
            double factor = factors[k];
            ofLine.apply(lines[k]).forEach((index, value) -> sum.merge(index, factor * value, Double::sum));
        }
        return sum;
    }
}
