/** The linear relaxation of unit commitment with demand free inside a set: its rows, and its polytope in each segment of the budget. */
@NullMarked
package org.gridsieve.internal.relaxation;

import org.jspecify.annotations.NullMarked;
