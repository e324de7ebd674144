/** The paper's five-step evaluation, and the methods that it compares screening with. */
@NullMarked
package org.gridsieve.benchmarks.internal.evaluate;

import org.jspecify.annotations.NullMarked;
