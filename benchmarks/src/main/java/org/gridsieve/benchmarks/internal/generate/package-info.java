/** Seeded synthetic demand and grids. */
@NullMarked
package org.gridsieve.benchmarks.internal.generate;

import org.jspecify.annotations.NullMarked;
