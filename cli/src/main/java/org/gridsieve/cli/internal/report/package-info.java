/** The self-contained {@code report.html}. Charts are SVG, and all of the user's text passes through {@link org.gridsieve.cli.internal.report.Html#escape}. */
@NullMarked
package org.gridsieve.cli.internal.report;

import org.jspecify.annotations.NullMarked;
