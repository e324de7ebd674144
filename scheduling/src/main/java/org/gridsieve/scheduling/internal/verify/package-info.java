/** The audit of a day's screening, with its own flows, prices and dynamic program. */
@NullMarked
package org.gridsieve.scheduling.internal.verify;

import org.jspecify.annotations.NullMarked;
