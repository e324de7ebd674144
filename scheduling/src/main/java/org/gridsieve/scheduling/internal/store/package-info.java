/** The files of a day's screening. */
@NullMarked
package org.gridsieve.scheduling.internal.store;

import org.jspecify.annotations.NullMarked;
