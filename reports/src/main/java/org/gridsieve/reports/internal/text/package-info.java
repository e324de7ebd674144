/** Sentences and tables, for the terminal and for pages. */
@NullMarked
package org.gridsieve.reports.internal.text;

import org.jspecify.annotations.NullMarked;
