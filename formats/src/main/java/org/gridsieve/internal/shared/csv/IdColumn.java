package org.gridsieve.internal.shared.csv;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridsieve.internal.shared.text.TextFiles;

/** The column that names a table's rows, each once. */
final class IdColumn {
    private final Table table;
    private final int position;
    private final Map<String, Long> seen = new HashMap<>();

    /** Of several candidates, takes the first whose values do not repeat: a unit's number may count within its plant. */
    IdColumn(Table table, Column column) {
        this.table = table;
        List<Integer> candidates = table.candidates(column);
        Optional<Integer> unique = candidates.size() < 2
                ? Optional.empty()
                : candidates.stream().filter(this::isUnique).findFirst();
        position = unique.filter(found -> !found.equals(candidates.get(0)))
                .map(table::use)
                .orElseGet(() -> table.position(column));
    }

    /** Returns the current row's id. */
    String next() {
        String id = table.id(position);
        Long earlier = seen.put(id, table.line());
        if (earlier != null) {
            throw table.error("the id " + TextFiles.quote(id) + " is already used on line " + earlier);
        }
        return id;
    }

    private boolean isUnique(int column) {
        Set<String> ids = new HashSet<>();
        try (Table rows = table.again()) {
            while (rows.next()) {
                if (!ids.add(rows.text(column))) {
                    return false;
                }
            }
        }
        return true;
    }
}
