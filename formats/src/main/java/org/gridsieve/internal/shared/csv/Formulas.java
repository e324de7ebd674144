package org.gridsieve.internal.shared.csv;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula, in a way that can be undone. */
final class Formulas {
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private Formulas() {}

    static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static String unguard(String text) {
        return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
    }

    // Looks past apostrophes, so that text which only looks guarded gets a guard too, and comes back as it was.
    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
            start++;
        }
        return start < text.length()
                && "=+-@\t\r".indexOf(text.charAt(start)) >= 0
                && !NEGATIVE_NUMBER.matcher(text.substring(start)).matches();
    }
}
