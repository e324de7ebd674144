package org.gridsieve.internal.shared.input;

import com.google.common.primitives.Doubles;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where a bus is drawn.
 *
 * @param x the longitude, or any coordinate that grows to the right
 * @param y the latitude, or any that grows upwards
 */
public record Place(double x, double y) {
    /** Reads two cells. A place bears on no result, so whatever is no pair of numbers is just no place. */
    public static Optional<Place> parse(String x, String y) {
        Function<String, Optional<Double>> number = text ->
                Optional.ofNullable(Doubles.tryParse(text.replace(',', '.'))).filter(Double::isFinite);
        return number.apply(x).flatMap(east -> number.apply(y).map(north -> new Place(east, north)));
    }
}
