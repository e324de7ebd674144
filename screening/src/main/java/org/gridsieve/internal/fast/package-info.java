/** The fast engine. Screening needs a yes or a no rather than an optimum, and either answer has a small proof. */
@NullMarked
package org.gridsieve.internal.fast;

import org.jspecify.annotations.NullMarked;
