/** Prices in closed form, and then row or column generation. {@code docs/fast-engine.md} derives them. */
@NullMarked
package org.gridsieve.internal.engine.fast;

import org.jspecify.annotations.NullMarked;
