/** How the command line finds a cluster module that it was not compiled against. */
@NullMarked
package org.gridsieve.internal.shared.cluster;

import org.jspecify.annotations.NullMarked;
