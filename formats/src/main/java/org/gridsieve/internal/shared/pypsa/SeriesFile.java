package org.gridsieve.internal.shared.pypsa;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.csv.Sheet;
import org.gridsieve.internal.shared.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** One attribute by snapshot, with a column for each component whose attribute varies. */
final class SeriesFile {
    private final @Nullable Path file;
    private final List<String> snapshots;
    private final List<String> names;

    /** A file that is not there has no columns. */
    SeriesFile(Optional<Path> file, List<String> snapshots) {
        this.file = file.orElse(null);
        this.snapshots = snapshots;
        names = file.map(path -> {
                    try (Sheet sheet = new Sheet(path)) {
                        return sheet.names().stream().skip(1).toList();
                    }
                })
                .orElse(List.of());
    }

    List<String> names() {
        return names;
    }

    /** Returns each column's largest value, and checks the whole file. */
    Map<String, Double> highest() {
        Map<String, Double> highest = new HashMap<>();
        try (Stream<double[]> rows = rows()) {
            rows.forEachOrdered(
                    row -> IntStream.range(0, row.length).forEach(k -> highest.merge(names.get(k), row[k], Math::max)));
        }
        return highest;
    }

    /** Returns the values of each snapshot in turn. Close the stream. */
    Stream<double[]> rows() {
        Path path = file;
        if (path == null || names.isEmpty()) {
            return snapshots.stream().map(snapshot -> new double[0]);
        }
        Sheet sheet = new Sheet(path);
        int[] columns = IntStream.rangeClosed(1, names.size()).toArray();
        return IntStream.range(0, snapshots.size())
                .mapToObj(position -> {
                    String snapshot = snapshots.get(position);
                    if (!sheet.next()) {
                        throw new InputException(path, "there is no row for the snapshot " + TextFiles.quote(snapshot));
                    }
                    if (!sheet.id().equals(Integer.toString(position))
                            && !plain(sheet.id()).equals(plain(snapshot))) {
                        throw sheet.error("this row must be that of the snapshot " + TextFiles.quote(snapshot)
                                + ", named so or by its number " + position);
                    }
                    double[] values = new double[columns.length];
                    sheet.numbers(columns, values);
                    if (position == snapshots.size() - 1 && sheet.next()) {
                        throw sheet.error("there are more rows than the " + snapshots.size() + " snapshots");
                    }
                    return values;
                })
                .onClose(sheet::close);
    }

    /** Refuses a column that names no component at all. */
    void checkNames(Predicate<String> known, String table) {
        for (String name : names) {
            if (!known.test(name)) {
                throw new InputException(
                        Objects.requireNonNull(file),
                        1,
                        "the column " + TextFiles.quote(name) + " names nothing in " + table + ".csv");
            }
        }
    }

    InputException refusal(String cause) {
        return new InputException(Objects.requireNonNull(file), cause);
    }

    /** pandas leaves out the time where every row is at midnight. */
    private static String plain(String snapshot) {
        return snapshot.replaceFirst("[ T]00:00(:00)?$", "");
    }
}
