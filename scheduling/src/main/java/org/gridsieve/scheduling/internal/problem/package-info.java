/** A day made ready for its models: positions for names, shift factors, and the scan for overloads. */
@NullMarked
package org.gridsieve.scheduling.internal.problem;

import org.jspecify.annotations.NullMarked;
