/** The same work on each backend. */
@NullMarked
package org.gridsieve.benchmarks.internal.shared.compare;

import org.jspecify.annotations.NullMarked;
