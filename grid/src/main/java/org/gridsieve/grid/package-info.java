/** Power grids and their demand, as immutable values. Power is in MW, costs are per MWh, and ids are text. */
@NullMarked
package org.gridsieve.grid;

import org.jspecify.annotations.NullMarked;
