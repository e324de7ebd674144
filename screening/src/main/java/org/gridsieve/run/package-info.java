/** Where work runs, and how it reports progress. */
@NullMarked
package org.gridsieve.run;

import org.jspecify.annotations.NullMarked;
