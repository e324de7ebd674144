/** The three things that gridsieve does: {@link org.gridsieve.Screener screen} line limits, {@link org.gridsieve.UnitCommitment solve} unit commitment, and {@link org.gridsieve.Verifier verify} a screening. */
@NullMarked
package org.gridsieve;

import org.jspecify.annotations.NullMarked;
