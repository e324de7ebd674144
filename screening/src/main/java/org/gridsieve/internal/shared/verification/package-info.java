/** The audit of a whole screening, for those who read its outages one at a time. */
@NullMarked
package org.gridsieve.internal.shared.verification;

import org.jspecify.annotations.NullMarked;
