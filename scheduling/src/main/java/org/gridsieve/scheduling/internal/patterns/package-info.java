/** A thermal unit as a mix of a few patterns and a few pieces of its cost curves, which makes an LP very small. Start at {@code PatternBlock}. */
@NullMarked
package org.gridsieve.scheduling.internal.patterns;

import org.jspecify.annotations.NullMarked;
