/** What a screening is asked to do, and what it finds. {@link org.gridsieve.Screener} does the work. */
@NullMarked
package org.gridsieve.screening;

import org.jspecify.annotations.NullMarked;
