/** The files of a scheduled day. */
@NullMarked
package org.gridsieve.scheduling.internal.shared.store;

import org.jspecify.annotations.NullMarked;
