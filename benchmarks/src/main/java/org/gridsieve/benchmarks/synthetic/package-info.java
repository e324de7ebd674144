/** Seeded grids, demands and days. */
@NullMarked
package org.gridsieve.benchmarks.synthetic;

import org.jspecify.annotations.NullMarked;
