/** The engines search for certificates. They may fail to find one, and cannot make a false one count. */
@NullMarked
package org.gridsieve.internal.engine;

import org.jspecify.annotations.NullMarked;
