package org.gridsieve.benchmarks.result;

import java.util.List;
import org.gridsieve.grid.Demands;
import org.gridsieve.screening.Screening;

/**
 * What some of the paper's experiments found.
 *
 * @param findings those of each
 * @param screening the base case's screening by UB+CC
 * @param history the periods that it was made from
 */
public record ExperimentResults(List<Findings> findings, Screening screening, Demands history) {}
