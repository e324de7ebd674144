/** The screening of a day: the regrets at the prices of its bound, and the region that they leave each step. */
@NullMarked
package org.gridsieve.scheduling.internal.screen;

import org.jspecify.annotations.NullMarked;
