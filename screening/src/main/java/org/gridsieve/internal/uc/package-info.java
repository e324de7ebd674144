/** Unit commitment of single periods: one formulation, the routes through it, and a check that stands apart from both. */
@NullMarked
package org.gridsieve.internal.uc;

import org.jspecify.annotations.NullMarked;
