/** Solves one period's model, and confirms the verdict. */
@NullMarked
package org.gridsieve.internal.commitment;

import org.jspecify.annotations.NullMarked;
