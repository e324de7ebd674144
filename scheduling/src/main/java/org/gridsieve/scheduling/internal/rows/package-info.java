/** The writing of rows in which a term may be a column or a known 0 or 1. */
@NullMarked
package org.gridsieve.scheduling.internal.rows;

import org.jspecify.annotations.NullMarked;
