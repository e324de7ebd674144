/** What a limit is, how limits are numbered, and the scan for overloads. Offered to the other modules. */
@NullMarked
package org.gridsieve.internal.shared.limits;

import org.jspecify.annotations.NullMarked;
