/** Folders of results that appear whole, and never cost the user a file. */
@NullMarked
package org.gridsieve.results;

import org.jspecify.annotations.NullMarked;
