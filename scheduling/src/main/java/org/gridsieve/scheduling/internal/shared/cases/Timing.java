package org.gridsieve.scheduling.internal.shared.cases;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsieve.day.InitialState;
import org.jspecify.annotations.Nullable;

/**
 * How long a case's periods are.
 *
 * @param hours the length of each
 * @param costHours for how many hours each one's running cost counts
 */
public record Timing(double hours, double costHours) {
    private static final Pattern STAMP = Pattern.compile(
            "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[ T](\\d\\d?):(\\d\\d)(?::\\d\\d(?:\\.0+)?)? ?(Z|[-+]\\d\\d:?\\d\\d)?)?");

    /** Returns the distances between neighbouring labels, each once and the commonest first; or none unless all are timestamps. */
    public static List<Duration> distances(Stream<String> labels) {
        Multiset<Duration> seen = LinkedHashMultiset.create();
        Instant before = null;
        for (Iterator<String> each = labels.iterator(); each.hasNext(); ) {
            Instant time = parse(each.next());
            if (time == null) {
                return List.of();
            }
            if (before != null) {
                seen.add(Duration.between(before, time));
            }
            before = time;
        }
        return List.copyOf(Multisets.copyHighestCountFirst(seen).elementSet());
    }

    /** Returns the fewest whole steps that last so many hours, and at least one. */
    int stepsFor(double time) {
        return (int) Math.max(1, Math.min(InitialState.LONG, Math.ceil(time / hours - 1e-9)));
    }

    /** Returns the whole steps within so many hours, and at least one. */
    int stepsIn(double time) {
        return (int) Math.max(1, Math.min(InitialState.LONG, Math.floor(time / hours + 1e-9)));
    }

    private static @Nullable Instant parse(String label) {
        Matcher stamp = STAMP.matcher(label);
        if (!stamp.matches()) {
            return null;
        }
        IntUnaryOperator part = group -> Integer.parseInt(Objects.requireNonNullElse(stamp.group(group), "0"));
        try {
            return LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3))
                    .atStartOfDay()
                    .plusHours(part.applyAsInt(4))
                    .plusMinutes(part.applyAsInt(5))
                    .toInstant(ZoneOffset.of(Objects.requireNonNullElse(stamp.group(6), "Z")));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
