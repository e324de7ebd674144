/** Linear and mixed-integer models, apart from any solver. Start at {@link org.gridsieve.milp.Model}. */
@NullMarked
package org.gridsieve.milp;

import org.jspecify.annotations.NullMarked;
