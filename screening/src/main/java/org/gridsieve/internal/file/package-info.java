/** Opens text files and writes outputs safely. Not part of the public API. */
@NullMarked
package org.gridsieve.internal.file;

import org.jspecify.annotations.NullMarked;
