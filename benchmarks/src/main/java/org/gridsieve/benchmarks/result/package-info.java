/** What evaluations, comparisons and measurements find. */
@NullMarked
package org.gridsieve.benchmarks.result;

import org.jspecify.annotations.NullMarked;
