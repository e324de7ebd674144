package org.gridsieve.internal.shared.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.physics.Islands;
import org.gridsieve.internal.shared.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Collects what a reader passes over or doubts, for one note and a few warnings. */
public final class Remarks {
    private static final int NAMES_SHOWN = 5;

    private final Path source;
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, List<String>> warnings = new LinkedHashMap<>();
    private final List<String> parallelCircuits = new ArrayList<>();
    private final Set<Omission> omissions = EnumSet.noneOf(Omission.class);

    private final Map<String, String> zones = new LinkedHashMap<>();
    private final Map<String, Place> places = new HashMap<>();
    private @Nullable InputException emergencyFault;

    /** Starts the remarks on a file or a folder. */
    public Remarks(Path source) {
        this.source = source;
    }

    /** Returns the first few of some names, and how many more there are. */
    public static String some(List<String> names) {
        return names.size() > NAMES_SHOWN
                ? String.join(", ", names.subList(0, NAMES_SHOWN)) + " and " + (names.size() - NAMES_SHOWN) + " more"
                : String.join(", ", names);
    }

    /** Lists something as left out. */
    public void leaveOut(String what) {
        leftOut.putIfAbsent(what, List.of());
    }

    /** Lists one of many like things as left out. */
    public void leaveOut(String what, String id) {
        leftOut.computeIfAbsent(what, unused -> new ArrayList<>()).add(id);
    }

    /** Lists something as left out that another tool would model. */
    public void omit(Omission kind, String what) {
        omissions.add(kind);
        leaveOut(what);
    }

    /** Takes note that the linear model leaves out something which the full model would take. */
    public void offerFullModel() {
        omissions.add(Omission.FULL_MODEL);
    }

    /** Takes note of a bus's zone. */
    public void zone(String bus, String zone) {
        zones.put(bus, zone);
    }

    /** Takes note of a bus's place, if two cells give one. */
    public void place(String bus, String x, String y) {
        Place.parse(x, y).ifPresent(place -> places.put(bus, place));
    }

    /** Lists columns, files or tables as left out, each by its name. */
    public void passOver(String what, List<String> names) {
        if (!names.isEmpty()) {
            leaveOut(what + " (" + names.stream().map(TextFiles::quote).collect(Collectors.joining(", ")) + ")");
        }
    }

    /** Adds a note of its own. */
    public void note(String text) {
        notes.add(text);
    }

    /** Adds a warning, unless it is there already. */
    public void warn(Path file, String text) {
        warnings.putIfAbsent(file + ": " + text, List.of());
    }

    /** Adds one of many like things to a warning. */
    public void warn(Path file, String text, String id) {
        warnings.computeIfAbsent(file + ": " + text, unused -> new ArrayList<>())
                .add(id);
    }

    /** Takes note of a line that stands for several circuits. */
    public void parallelCircuits(String line) {
        parallelCircuits.add(line);
    }

    /** Keeps the first refusal of an emergency rating for when one is needed. Most commands need none. */
    public void refuseEmergency(InputException fault) {
        emergencyFault = emergencyFault == null ? fault : emergencyFault;
    }

    /** Adds what the grid's shape gives cause to say, and returns the case. */
    public Case about(Grid grid, List<AngleLimit> angleLimits, @Nullable Snapshots snapshots) {
        List<String> parts = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            parts.add(withNames(leftOut).collect(Collectors.joining("; ", "left out: ", "")));
        }
        if (omissions.contains(Omission.FULL_MODEL)) {
            parts.add("this is the linear model, and --model full takes the case's own costs and equipment");
        }
        islands(grid).ifPresent(parts::add);
        Stream<String> summary = parts.isEmpty() ? Stream.empty() : Stream.of(source + ": " + String.join("; ", parts));
        return new Case(
                grid,
                Stream.concat(summary, notes.stream()).toList(),
                withNames(warnings).toList(),
                Set.copyOf(parallelCircuits),
                Set.copyOf(omissions),
                List.copyOf(angleLimits),
                emergencyFault,
                Collections.unmodifiableMap(zones),
                Collections.unmodifiableMap(places),
                snapshots);
    }

    private static Stream<String> withNames(Map<String, List<String>> texts) {
        return texts.entrySet().stream()
                .map(item -> item.getKey() + (item.getValue().isEmpty() ? "" : " (" + some(item.getValue()) + ")"));
    }

    private static Optional<String> islands(Grid grid) {
        Islands islands = Islands.of(grid);
        List<String> buses = IntStream.range(0, islands.count())
                .mapToObj(island -> grid.buses().get(islands.reference(island)).id())
                .toList();
        return buses.size() < 2
                ? Optional.empty()
                : Optional.of("the grid is in " + buses.size()
                        + (grid.equipment().links().isEmpty()
                                ? " islands, which each balance by themselves"
                                : " islands, which trade through links alone")
                        + " (those of the buses " + some(buses) + ")");
    }
}
