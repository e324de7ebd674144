/** What the evaluation and the benchmarks may ask of the engines, beyond the public entrances. */
@NullMarked
package org.gridsieve.internal.shared.trials;

import org.jspecify.annotations.NullMarked;
