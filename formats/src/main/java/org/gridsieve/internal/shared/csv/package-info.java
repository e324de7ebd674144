/** CSV files as people save them. Not part of the public API. */
@NullMarked
package org.gridsieve.internal.shared.csv;

import org.jspecify.annotations.NullMarked;
