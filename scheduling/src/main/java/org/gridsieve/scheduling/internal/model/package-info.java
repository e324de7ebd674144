/** The model of a day: the units' blocks, and a class for each family of rows that joins them. {@code DayModel} puts them together. */
@NullMarked
package org.gridsieve.scheduling.internal.model;

import org.jspecify.annotations.NullMarked;
