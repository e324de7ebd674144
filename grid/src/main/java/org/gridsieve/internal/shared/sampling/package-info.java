/** Samples of periods and limits. Offered to the other modules. */
@NullMarked
package org.gridsieve.internal.shared.sampling;

import org.jspecify.annotations.NullMarked;
