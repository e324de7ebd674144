/** The files that results are stored in. */
@NullMarked
package org.gridsieve.internal.format;

import org.jspecify.annotations.NullMarked;
