/** Opens text files and writes outputs safely. Not part of the public API. */
@NullMarked
package org.gridsieve.internal.shared.text;

import org.jspecify.annotations.NullMarked;
