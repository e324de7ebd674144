/** How the command line finds a cluster module that it was not compiled against, and how a task there finds its backend. */
@NullMarked
package org.gridsieve.internal.shared.cluster;

import org.jspecify.annotations.NullMarked;
