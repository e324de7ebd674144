/** Small tools for writing and solving models, offered to the other modules. */
@NullMarked
package org.gridsieve.internal.shared.modelling;

import org.jspecify.annotations.NullMarked;
