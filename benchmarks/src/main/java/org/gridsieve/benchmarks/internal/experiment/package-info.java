/** The paper's four experiments, on any case. */
@NullMarked
package org.gridsieve.benchmarks.internal.experiment;

import org.jspecify.annotations.NullMarked;
