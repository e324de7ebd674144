/** What scheduling a day, and checking a schedule, give. */
@NullMarked
package org.gridsieve.scheduling.result;

import org.jspecify.annotations.NullMarked;
