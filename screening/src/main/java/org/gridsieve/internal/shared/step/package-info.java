/** The screening of one step of a day, as the engine sees it. */
@NullMarked
package org.gridsieve.internal.shared.step;

import org.jspecify.annotations.NullMarked;
