package org.gridsieve.internal.matpower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects what a grid leaves out of its case, for one note to the user. */
final class Omissions {
    private static final int IDS_SHOWN = 5;

    private final Map<String, List<String>> items = new LinkedHashMap<>();

    void addIf(boolean present, String what) {
        if (present) {
            items.putIfAbsent(what, List.of());
        }
    }

    void add(String what, String id) {
        items.computeIfAbsent(what, unused -> new ArrayList<>()).add(id);
    }

    Optional<String> note() {
        return items.entrySet().stream()
                .map(item -> item.getKey() + list(item.getValue()))
                .reduce((before, next) -> before + "; " + next)
                .map(all -> "left out: " + all);
    }

    private static String list(List<String> ids) {
        if (ids.size() > IDS_SHOWN) {
            return " (" + String.join(", ", ids.subList(0, IDS_SHOWN)) + " and " + (ids.size() - IDS_SHOWN) + " more)";
        }
        return ids.isEmpty() ? "" : " (" + String.join(", ", ids) + ")";
    }
}
