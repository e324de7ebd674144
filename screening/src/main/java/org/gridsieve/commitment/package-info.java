/** What a unit commitment is asked to do, and what it finds. {@link org.gridsieve.UnitCommitment} does the work. */
@NullMarked
package org.gridsieve.commitment;

import org.jspecify.annotations.NullMarked;
