/** What is said of a screening, alike in summaries, reports and exports. */
@NullMarked
package org.gridsieve.internal.shared.wording;

import org.jspecify.annotations.NullMarked;
