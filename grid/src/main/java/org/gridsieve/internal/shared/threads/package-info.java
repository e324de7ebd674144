/** Work that is shared out among threads. */
@NullMarked
package org.gridsieve.internal.shared.threads;

import org.jspecify.annotations.NullMarked;
