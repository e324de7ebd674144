/** Self-contained pages, with their charts drawn as SVG. */
@NullMarked
package org.gridsieve.reports.internal.html;

import org.jspecify.annotations.NullMarked;
