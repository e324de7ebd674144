/** Runs each solver in a process of its own, and holds the answers against the models and against each other. */
@NullMarked
package org.gridsieve.benchmarks.internal.compare;

import org.jspecify.annotations.NullMarked;
