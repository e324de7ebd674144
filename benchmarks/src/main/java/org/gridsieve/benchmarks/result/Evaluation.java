package org.gridsieve.benchmarks.result;

import java.util.List;
import org.gridsieve.screening.Screening;

/**
 * How some screenings fare on test periods.
 *
 * @param samples a sentence on the periods
 * @param periods how many there are
 * @param screenings a row for each screening
 * @param baselines a row for each way of solving with no screening
 * @param tightest the screening that retains the fewest limits
 */
public record Evaluation(
        String samples, int periods, List<Score> screenings, List<Score> baselines, Screening tightest) {}
