/** The files that results are stored in. */
@NullMarked
package org.gridsieve.internal.shared.store;

import org.jspecify.annotations.NullMarked;
