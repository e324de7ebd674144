/** What the backends with a bundled native library share. */
@NullMarked
package org.gridsieve.internal.shared.natives;

import org.jspecify.annotations.NullMarked;
