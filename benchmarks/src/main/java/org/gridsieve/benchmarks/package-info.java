/** Evaluates screenings, compares solvers, repeats the paper's experiments, measures speed and generates data. */
@NullMarked
package org.gridsieve.benchmarks;

import org.jspecify.annotations.NullMarked;
