package org.gridsieve.reports.internal.html;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsieve.cases.Place;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;

/**
 * The buses at their own coordinates, with one scale for both axes.
 *
 * @param x each bus's position to the right
 * @param y each bus's position downwards
 * @param guessed how many buses had no coordinates, and stand by a neighbour
 */
record GridMap(double[] x, double[] y, int guessed) {
    /** Returns the map, unless most of the buses that lines join have no place, or all have the same. */
    static Optional<GridMap> of(Grid grid, Map<String, Place> given, int[] joined) {
        Map<String, Place> places = new HashMap<>(given);
        // PyPSA's default, which is in the sea.
        if (given.values().stream().filter(new Place(0, 0)::equals).count() > 1) {
            places.values().removeIf(new Place(0, 0)::equals);
        }
        List<String> shown = Arrays.stream(joined)
                .mapToObj(bus -> grid.buses().get(bus).id())
                .toList();
        int known = (int) shown.stream().filter(places::containsKey).count();
        if (2 * known < shown.size() || new HashSet<>(places.values()).size() < 2) {
            return Optional.empty();
        }
        for (int before = 0; before < places.size(); ) {
            before = places.size();
            for (Line line : grid.lines()) {
                places.computeIfAbsent(line.from(), unused -> places.get(line.to()));
                places.computeIfAbsent(line.to(), unused -> places.get(line.from()));
            }
        }
        if (!places.keySet().containsAll(shown)) {
            return Optional.empty();
        }
        boolean degrees =
                places.values().stream().allMatch(place -> Math.abs(place.x()) <= 180 && Math.abs(place.y()) <= 85);
        double squeeze = degrees
                ? Math.cos(Math.toRadians(
                        places.values().stream().mapToDouble(Place::y).average().orElseThrow()))
                : 1;
        List<Place> all = grid.buses().stream()
                .map(bus -> places.getOrDefault(bus.id(), new Place(0, 0)))
                .toList();
        return Optional.of(new GridMap(
                all.stream().mapToDouble(place -> squeeze * place.x()).toArray(),
                all.stream().mapToDouble(place -> -place.y()).toArray(),
                shown.size() - known));
    }
}
