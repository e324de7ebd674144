package org.gridsieve.benchmarks.result;

import java.io.Serializable;
import java.util.List;

/**
 * What one of the paper's experiments found.
 *
 * @param experiment which it is
 * @param samples a sentence on the data that it used
 * @param scores a row for each method
 */
public record Findings(Experiment experiment, String samples, List<Score> scores) implements Serializable {}
