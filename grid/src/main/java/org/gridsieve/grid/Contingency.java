package org.gridsieve.grid;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * Lines that fail together.
 *
 * @param id its name
 * @param lines the ids of one line or more
 */
public record Contingency(String id, List<String> lines) implements Serializable {
    /** Keeps each line once, and refuses a contingency with none with an {@link InputException}. */
    public Contingency {
        lines = List.copyOf(new LinkedHashSet<>(lines));
        if (lines.isEmpty()) {
            throw new InputException("the contingency " + id + " has no line");
        }
    }

    /** Returns the loss of one line, named after it. */
    public static Contingency of(String line) {
        return new Contingency(line, List.of(line));
    }
}
