/** Why a limit may go. Start at {@code RemovalRule}: every removal passes through it. */
@NullMarked
package org.gridsieve.internal.proof;

import org.jspecify.annotations.NullMarked;
