/** What the tests of gridsieve's own backends share. It is no part of the public API. */
@NullMarked
package org.gridsieve.solver.tck.internal;

import org.jspecify.annotations.NullMarked;
