package org.gridsieve.internal.shared.pypsa;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.text.SizeLimits;
import org.gridsieve.internal.shared.text.TextFiles;

/** The variables of a netCDF file as xarray writes it, each as the cells of a table. */
final class NetcdfVariables {
    private static final Pattern TIME = Pattern.compile(
            "(day|hour|minute|second|millisecond|microsecond|nanosecond)s since (\\d{4}-\\d\\d-\\d\\d)(?:[ T](\\d\\d:\\d\\d(?::[\\d.]+)?))?");
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "day",
            ChronoUnit.DAYS,
            "hour",
            ChronoUnit.HOURS,
            "minute",
            ChronoUnit.MINUTES,
            "second",
            ChronoUnit.SECONDS,
            "millisecond",
            ChronoUnit.MILLIS,
            "microsecond",
            ChronoUnit.MICROS,
            "nanosecond",
            ChronoUnit.NANOS);
    private static final DateTimeFormatter AS_PANDAS = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .appendLiteral(' ')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .toFormatter(Locale.ROOT);

    private final Path file;
    private final HdfFile hdf;
    private final SortedMap<String, Dataset> unread = new TreeMap<>();
    private long cells;

    NetcdfVariables(Path file, HdfFile hdf) {
        this.file = file;
        this.hdf = hdf;
        // A link could lead to another file, so only the file's own datasets count.
        hdf.getChildren().forEach((name, node) -> {
            if (node instanceof Dataset dataset) {
                unread.put(name, dataset);
            }
        });
    }

    /** Returns the names of the variables that have not been taken. */
    List<String> unread() {
        return List.copyOf(unread.keySet());
    }

    boolean has(String name) {
        return unread.containsKey(name);
    }

    void skip(String name) {
        unread.remove(name);
    }

    /** Returns an attribute of the whole file, which is empty if it is absent. */
    String attribute(String name) {
        return attribute(hdf, name);
    }

    /** Takes a variable with one axis, of any length. */
    List<String> labels(String name) {
        int[] shape = Objects.requireNonNull(unread.get(name)).getDimensions();
        return take(name, shape.length == 0 ? 1 : shape[0]);
    }

    /** Takes a variable that must have some shape, and returns its cells row by row. */
    List<String> take(String name, int... shape) {
        Dataset dataset = Objects.requireNonNull(unread.remove(name));
        if (!Arrays.equals(dataset.getDimensions(), shape)) {
            throw new InputException(
                    file,
                    "the variable " + TextFiles.quote(name) + " has the shape "
                            + Arrays.toString(dataset.getDimensions()) + ", but its table needs "
                            + Arrays.toString(shape));
        }
        cells += dataset.getSize();
        if (cells > SizeLimits.PARTS_TIMES_STEPS) {
            throw new InputException(
                    file,
                    String.format(
                            Locale.ROOT,
                            "the limit is %,d values once unpacked; save fewer snapshots, or use export_to_csv_folder",
                            SizeLimits.PARTS_TIMES_STEPS));
        }
        if (dataset.getSize() == 0) {
            return List.of();
        }
        Object values = dataset.getDataFlat();
        Function<Object, String> cell = format(dataset);
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return cell.apply(Array.get(values, index));
            }

            @Override
            public int size() {
                return Array.getLength(values);
            }
        };
    }

    private static Function<Object, String> format(Dataset dataset) {
        Matcher time = TIME.matcher(attribute(dataset, "units"));
        if (time.lookingAt()) {
            LocalDateTime start = LocalDate.parse(time.group(2))
                    .atTime(time.group(3) == null ? LocalTime.MIDNIGHT : LocalTime.parse(time.group(3)));
            Duration unit = Objects.requireNonNull(UNITS.get(time.group(1))).getDuration();
            return value -> AS_PANDAS.format(start.plus(
                    value instanceof Double || value instanceof Float
                            ? Duration.ofMillis(Math.round(((Number) value).doubleValue() * unit.toNanos() / 1e6))
                            : unit.multipliedBy(((Number) value).longValue())));
        }
        if (attribute(dataset, "dtype").equals("bool")) {
            return value -> ((Number) value).intValue() == 0 ? "False" : "True";
        }
        return value -> value instanceof Double || value instanceof Float
                ? number(((Number) value).doubleValue())
                : value.toString();
    }

    private static String number(double value) {
        return Double.isNaN(value)
                ? ""
                : Double.isInfinite(value) ? value > 0 ? "inf" : "-inf" : Double.toString(value);
    }

    /** Numbers, and text that is not ASCII, come as arrays of one. */
    private static String attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        Object value = attribute == null || attribute.isEmpty() ? "" : attribute.getData();
        return String.valueOf(value.getClass().isArray() ? Array.get(value, 0) : value);
    }
}
