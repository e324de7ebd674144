package org.gridsieve.internal.shared.input;

import java.util.List;
import java.util.Set;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A grid as it was read.
 *
 * @param grid what the model will see
 * @param notes what may be worth knowing, such as the columns that were passed over
 * @param warnings what may make a result untrue of the user's grid
 * @param omissions the parts of the files that another tool would model
 * @param angleLimits the bounds on angle differences, which are not enforced
 * @param emergencyFault the refusal that is due if the emergency ratings are used, or null
 */
public record Case(
        Grid grid,
        List<String> notes,
        List<String> warnings,
        Set<Omission> omissions,
        List<AngleLimit> angleLimits,
        @Nullable InputException emergencyFault) {}
