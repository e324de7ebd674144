/** The DC power flow of a grid, by sparse solves. Nothing here holds a lines × buses matrix. */
@NullMarked
package org.gridsieve.internal.network;

import org.jspecify.annotations.NullMarked;
