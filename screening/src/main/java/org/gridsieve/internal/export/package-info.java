/** What an export checks and warns of. */
@NullMarked
package org.gridsieve.internal.export;

import org.jspecify.annotations.NullMarked;
