/** Turns a case and its periods into days, and rolls a window through them. */
@NullMarked
package org.gridsieve.scheduling.internal.shared.cases;

import org.jspecify.annotations.NullMarked;
