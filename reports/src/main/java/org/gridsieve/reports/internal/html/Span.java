package org.gridsieve.reports.internal.html;

/** The labels of the first and the last period, since charts count periods from 1. */
final class Span {
    private String first = "";
    private String last = "";
    private int count;

    void add(String label) {
        first = count++ == 0 ? label : first;
        last = label;
    }

    /** Returns a sentence that ties the numbers to the labels, unless they are the same. */
    Markup key(String noun) {
        return first.equals("1") && last.equals(String.valueOf(count))
                ? Markup.EMPTY
                : Html.paragraph("In the charts, " + noun + " 1 is \"" + first + "\""
                        + (count > 1 ? ", and " + noun + " " + count + " is \"" + last + "\"." : "."));
    }
}
