/** One class for each command, and the options that several share. */
@NullMarked
package org.gridsieve.cli.internal.command;

import org.jspecify.annotations.NullMarked;
