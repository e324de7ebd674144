/** The unit commitment model of one period, with a class for each part of the mathematics. */
@NullMarked
package org.gridsieve.internal.formulation;

import org.jspecify.annotations.NullMarked;
