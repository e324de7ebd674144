/** The rows of one thermal unit, with a class for each family. {@code UnitBlock} puts them together. */
@NullMarked
package org.gridsieve.scheduling.internal.thermal;

import org.jspecify.annotations.NullMarked;
