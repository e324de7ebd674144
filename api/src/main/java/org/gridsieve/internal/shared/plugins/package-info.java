/** Finds providers on the class path and in plug-in jars. */
@NullMarked
package org.gridsieve.internal.shared.plugins;

import org.jspecify.annotations.NullMarked;
