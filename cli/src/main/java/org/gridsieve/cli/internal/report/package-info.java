/** The self-contained {@code report.html}. Charts are SVG, and all of the user's text is escaped by its templates. */
@NullMarked
package org.gridsieve.cli.internal.report;

import org.jspecify.annotations.NullMarked;
