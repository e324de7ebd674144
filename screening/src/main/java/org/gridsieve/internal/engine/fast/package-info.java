/** Prices in closed form, and then column and row generation. {@code docs/fast-engine.md} derives both. */
@NullMarked
package org.gridsieve.internal.engine.fast;

import org.jspecify.annotations.NullMarked;
