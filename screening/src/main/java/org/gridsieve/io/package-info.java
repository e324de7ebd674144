/** Reads and writes the files that users hold. */
@NullMarked
package org.gridsieve.io;

import org.jspecify.annotations.NullMarked;
