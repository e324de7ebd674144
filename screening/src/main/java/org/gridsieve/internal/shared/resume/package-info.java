/** Lets an interrupted run go on where it stopped. Tasks are pure and their results arrive in order, so a log of results is all it takes. */
@NullMarked
package org.gridsieve.internal.shared.resume;

import org.jspecify.annotations.NullMarked;
