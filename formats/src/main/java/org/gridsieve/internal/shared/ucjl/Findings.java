package org.gridsieve.internal.shared.ucjl;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gridsieve.internal.shared.csv.HarmlessNames;
import org.gridsieve.internal.shared.input.Remarks;
import org.gridsieve.internal.shared.json.Field;
import org.gridsieve.internal.shared.text.TextFiles;

/** Gathers the repairs and the descriptive keys of one file into one note each, and its doubts and other unknown keys into warnings. */
final class Findings {
    private final Path file;
    private final Map<String, Set<String>> repairs = new LinkedHashMap<>();
    private final Map<String, Set<String>> doubts = new LinkedHashMap<>();

    private boolean scenario;

    Findings(Path file) {
        this.file = file;
    }

    void markAsScenario() {
        scenario = true;
    }

    void repaired(String what, String where) {
        repairs.computeIfAbsent(what, unused -> new LinkedHashSet<>()).add(where);
    }

    void doubt(String what, String where) {
        doubts.computeIfAbsent(what, unused -> new LinkedHashSet<>()).add(where);
    }

    /** Refuses a field that says something which the model has no place for. */
    static void refuse(Field field, String what) {
        if (!field.isBlank()) {
            throw field.fault("gridsieve does not model " + what);
        }
    }

    /** Takes note of the keys that nobody asked for, and returns the content with all that is to be said. */
    <T> Reading<T> about(T content, Field root) {
        Map<String, String> unknown = new LinkedHashMap<>();
        root.forEachUnknown((field, known) -> {
            if (HarmlessNames.matches(field.name()) || field.isBlank()) {
                unknown.putIfAbsent(field.name(), field.path());
                return;
            }
            String hint = known.stream()
                    .filter(key -> isNearly(key, field.name()))
                    .sorted()
                    .findFirst()
                    .map(key -> ", but looks like " + TextFiles.quote(key))
                    .orElse(", since the format has no such key there");
            doubt(TextFiles.quote(field.name()) + " is passed over" + hint, field.path());
        });
        List<String> notes = new ArrayList<>();
        if (!repairs.isEmpty()) {
            notes.add(file + ": " + String.join("; ", sentences(repairs)));
        }
        if (!unknown.isEmpty()) {
            notes.add(file + ": unknown keys are passed over: " + String.join("; ", unknown.values()));
        }
        return new Reading<>(
                content,
                notes,
                sentences(doubts).stream().map(text -> file + ": " + text).toList(),
                scenario);
    }

    private static List<String> sentences(Map<String, Set<String>> findings) {
        return findings.entrySet().stream()
                .map(item -> item.getKey() + " (" + Remarks.some(List.copyOf(item.getValue())) + ")")
                .toList();
    }

    /** Letter case, spaces and the unit aside, the two differ in a short stretch at most. */
    private static boolean isNearly(String key, String other) {
        String one = letters(key);
        String two = letters(other);
        int same = Strings.commonPrefix(one, two).length()
                + Strings.commonSuffix(one, two).length();
        return same >= Math.max(3, Math.max(one.length(), two.length()) - 2);
    }

    private static String letters(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^a-z]", "");
    }
}
