package org.gridsieve.internal.shared.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.jspecify.annotations.Nullable;

/**
 * A grid as it was read.
 *
 * @param grid what the model will see
 * @param notes what may be worth knowing, such as the columns that were passed over
 * @param warnings what may make a result untrue of the user's grid
 * @param parallelCircuits the lines that stand for several circuits
 * @param omissions the parts of the files that another tool would model
 * @param angleLimits the bounds on angle differences, which are not enforced
 * @param emergencyFault the refusal that is due if the emergency ratings are used, or null
 * @param zones the zone of each bus that has one
 * @param places the place of each bus that has one
 * @param snapshots the case's own periods, or null if it has only one demand
 */
public record Case(
        Grid grid,
        List<String> notes,
        List<String> warnings,
        Set<String> parallelCircuits,
        Set<Omission> omissions,
        List<AngleLimit> angleLimits,
        @Nullable InputException emergencyFault,
        Map<String, String> zones,
        Map<String, Place> places,
        @Nullable Snapshots snapshots) {
    /** Returns this case with every generator bound to run. */
    public Case allOn() {
        return new Case(
                grid.withAllOn(),
                notes,
                warnings,
                parallelCircuits,
                omissions,
                angleLimits,
                emergencyFault,
                zones,
                places,
                snapshots);
    }

    /** Returns this case with its angle limits as ratings, or throws an {@link InputException} if one differs by direction. */
    public Case keepingAngleLimits() {
        List<Line> lines = new ArrayList<>(grid.lines());
        angleLimits.forEach(limit -> lines.set(limit.position(), limit.asRating()));
        Grid rated = new Grid(grid.buses(), lines, grid.generators()).withEquipment(grid.equipment());
        return new Case(
                rated,
                notes.stream()
                        .map(note -> note.replace("angle limits", "angle limits after a contingency"))
                        .toList(),
                warnings,
                parallelCircuits,
                omissions,
                List.of(),
                emergencyFault,
                zones,
                places,
                snapshots);
    }
}
