/** Seeded synthetic demand and grids. */
@NullMarked
package org.gridsieve.benchmarks.internal.shared.generate;

import org.jspecify.annotations.NullMarked;
