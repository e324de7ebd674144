package org.gridsieve.internal.shared.csv;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A column of a table.
 *
 * @param name what the documentation calls it
 * @param kind what it holds
 * @param aliases its other names, as {@link Names#key} gives them
 */
record Column(String name, Kind kind, List<String> aliases) {
    enum Kind {
        /** Names the row. Of several candidates, the one listed first is taken. */
        ID,
        /** In MW, or per MWh. */
        POWER,
        /** A share of another column. A closing {@code pu} is part of its name. */
        SHARE,
        OTHER
    }

    static Column of(String name, Kind kind, String aliases) {
        return new Column(name, kind, aliases.isEmpty() ? List.of() : List.of(aliases.split(" ")));
    }

    Column or(String alias) {
        return new Column(
                name, kind, Stream.concat(aliases.stream(), Stream.of(alias)).toList());
    }

    boolean matches(String heading) {
        return rank(heading) >= 0;
    }

    /** Returns 0 for the column's own name, more for an alias, and -1 for any other heading. */
    int rank(String heading) {
        UnaryOperator<String> spelling = kind == Kind.SHARE ? Names::letters : Names::key;
        String key = spelling.apply(heading);
        if (key.equals(spelling.apply(name))) {
            return 0;
        }
        return aliases.contains(key) ? aliases.indexOf(key) + 1 : -1;
    }
}
