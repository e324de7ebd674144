/** Picks the reader that a case needs. */
@NullMarked
package org.gridsieve.internal.shared.cases;

import org.jspecify.annotations.NullMarked;
