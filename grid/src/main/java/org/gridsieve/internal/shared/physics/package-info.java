/** DC flows and shift factors, from one sparse factorisation. Offered to the other modules. */
@NullMarked
package org.gridsieve.internal.shared.physics;

import org.jspecify.annotations.NullMarked;
