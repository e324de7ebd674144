/** MATPOWER case files, read without running them. Not part of the public API. */
@NullMarked
package org.gridsieve.internal.shared.matpower;

import org.jspecify.annotations.NullMarked;
