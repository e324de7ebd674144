/** Speed measurements, each beside its baseline in the same run. */
@NullMarked
package org.gridsieve.benchmarks.internal.speed;

import org.jspecify.annotations.NullMarked;
