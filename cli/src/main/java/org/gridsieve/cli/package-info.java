/** The command line's entry point. Its interface is its commands and flags, not its classes. */
@NullMarked
package org.gridsieve.cli;

import org.jspecify.annotations.NullMarked;
