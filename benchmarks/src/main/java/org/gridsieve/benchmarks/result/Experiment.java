package org.gridsieve.benchmarks.result;

import java.util.Arrays;
import java.util.List;

/** The paper's experiments, in its order. */
public enum Experiment {
    /** Limits are chosen anew for each period's known demand. */
    FIXED_LOAD("Fixed load"),
    /** One screening from the history serves all test periods. */
    BASE_CASE("Base case"),
    /** The test periods are those of highest demand, and the history is all others. */
    WORST_CASE("Worst case"),
    /** Any one of some lines may be out. */
    TOPOLOGY("Topology changes");

    private final String title;

    Experiment(String title) {
        this.title = title;
    }

    /** Returns the experiment with the paper's number. */
    public static Experiment numbered(int number) {
        return Arrays.stream(values())
                .filter(experiment -> experiment.number() == number)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the experiments are numbered 1 to 4, not " + number));
    }

    /** Returns the paper's number, from 1. */
    public int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    /** Returns a short title. */
    public String title() {
        return title;
    }
}
