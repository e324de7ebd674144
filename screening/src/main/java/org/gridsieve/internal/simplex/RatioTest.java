package org.gridsieve.internal.simplex;

/** The long-step ratio test: a weighted selection among the steps at which reduced costs change sign. */
final class RatioTest {
    private final int[] variables;
    private final double[] steps;
    private final double[] weights;
    private int size;

    RatioTest(int capacity) {
        variables = new int[capacity];
        steps = new double[capacity];
        weights = new double[capacity];
    }

    void clear() {
        size = 0;
    }

    /** Adds a variable that flips at a step, and then takes up so much of the excess. */
    void add(int variable, double step, double weight) {
        variables[size] = variable;
        steps[size] = step;
        weights[size++] = weight;
    }

    int variable(int place) {
        return variables[place];
    }

    /**
     * Puts the variables that flip first, and returns how many they are. The next one takes up the rest of the excess.
     * If all together cannot, returns -1.
     */
    int pass(double excess) {
        double left = excess;
        int first = 0;
        int end = size;
        while (first < end) {
            // Few flip as a rule, so a low pivot discards the most.
            int pivot = first;
            for (int k = first, stride = 1 + (end - first) / 8; k < end; k += stride) {
                pivot = steps[k] < steps[pivot] ? k : pivot;
            }
            double step = first == 0 && end == size ? steps[pivot] : steps[(first + end) >>> 1];
            int below = partition(first, end, step, false);
            double taken = sum(first, below);
            if (taken >= left) {
                end = below;
                continue;
            }
            left -= taken;
            for (int equal = partition(below, end, step, true); below < equal; below++) {
                if (weights[below] >= left) {
                    return below;
                }
                left -= weights[below];
            }
            if (below == first) {
                return -1; // A step is NaN.
            }
            first = below;
        }
        // Where it takes every flip to meet a row exactly, rounding can leave a trace of the excess.
        return left <= 1e-9 * (1 + excess) ? first - 1 : -1;
    }

    private int partition(int first, int end, double step, boolean equal) {
        int next = first;
        for (int k = first; k < end; k++) {
            if (equal ? steps[k] == step : steps[k] < step) {
                int variable = variables[k];
                double own = steps[k];
                double weight = weights[k];
                variables[k] = variables[next];
                steps[k] = steps[next];
                weights[k] = weights[next];
                variables[next] = variable;
                steps[next] = own;
                weights[next++] = weight;
            }
        }
        return next;
    }

    private double sum(int first, int end) {
        double sum = 0;
        for (int k = first; k < end; k++) {
            sum += weights[k];
        }
        return sum;
    }
}
