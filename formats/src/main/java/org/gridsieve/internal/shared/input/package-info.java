/** What every reader of a case gives, whatever its format: the grid, and all that the user should know about it. */
@NullMarked
package org.gridsieve.internal.shared.input;

import org.jspecify.annotations.NullMarked;
