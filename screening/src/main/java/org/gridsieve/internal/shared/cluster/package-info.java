/** How a task on a cluster finds its backend. */
@NullMarked
package org.gridsieve.internal.shared.cluster;

import org.jspecify.annotations.NullMarked;
