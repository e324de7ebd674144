/** The reference engine, written to be read beside the paper. Equation numbers are the paper's. */
@NullMarked
package org.gridsieve.internal.engine.reference;

import org.jspecify.annotations.NullMarked;
