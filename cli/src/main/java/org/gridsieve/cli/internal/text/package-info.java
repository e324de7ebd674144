/** Results in words and tables, and the terminal that shows them. */
@NullMarked
package org.gridsieve.cli.internal.text;

import org.jspecify.annotations.NullMarked;
