/** A case as it was read, how to read one, and the formats that do so. */
@NullMarked
package org.gridsieve.cases;

import org.jspecify.annotations.NullMarked;
