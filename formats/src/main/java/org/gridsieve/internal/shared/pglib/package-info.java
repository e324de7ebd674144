/** Reads the instances of pglib-uc. */
@NullMarked
package org.gridsieve.internal.shared.pglib;

import org.jspecify.annotations.NullMarked;
