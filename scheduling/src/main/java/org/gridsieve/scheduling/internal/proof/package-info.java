/** What the screening of a day claims and rests on, as plain data that the engine writes and the verifier reads. */
@NullMarked
package org.gridsieve.scheduling.internal.proof;

import org.jspecify.annotations.NullMarked;
