/** The same work on each backend. */
@NullMarked
package org.gridsieve.benchmarks.internal.compare;

import org.jspecify.annotations.NullMarked;
