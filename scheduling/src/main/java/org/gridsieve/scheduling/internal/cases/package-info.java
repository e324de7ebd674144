/** Turns a case and its periods into days. */
@NullMarked
package org.gridsieve.scheduling.internal.cases;

import org.jspecify.annotations.NullMarked;
