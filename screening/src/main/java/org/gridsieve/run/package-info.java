/** Where work runs, how it resumes and how it reports progress. */
@NullMarked
package org.gridsieve.run;

import org.jspecify.annotations.NullMarked;
