package org.gridsieve.cli.internal.report;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridsieve.cli.internal.text.Table;

/** Small pieces of markup. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }

    /** Returns a coordinate to one decimal. There are tens of thousands, so this avoids a formatter. */
    static String at(double coordinate) {
        long tenths = Math.abs(Math.round(10 * coordinate));
        return (coordinate < 0 ? "-" : "") + tenths / 10 + "." + tenths % 10;
    }

    static String paragraph(String text) {
        return "<p>" + escape(text) + "</p>\n";
    }

    static String figure(String caption, String svg) {
        return "<figure><figcaption>" + escape(caption) + "</figcaption>" + svg + "</figure>\n";
    }

    static String row(String... figures) {
        return "<div class=\"row\">" + String.join("", figures) + "</div>\n";
    }

    static String tile(String value, String label) {
        return "<div class=\"tile\"><b>" + escape(value) + "</b>" + escape(label) + "</div>";
    }

    static String table(Table table) {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table><thead><tr>");
        IntFunction<String> align = column -> table.isNumeric(column) ? " class=\"n\">" : ">";
        int columns = table.header().size();
        IntStream.range(0, columns).forEach(column -> html.append("<th")
                .append(align.apply(column))
                .append(escape(Table.title(table.header().get(column))))
                .append("</th>"));
        html.append("</tr></thead><tbody>");
        for (List<Object> row : table.rows()) {
            html.append("<tr>");
            IntStream.range(0, columns).forEach(column -> html.append("<td")
                    .append(align.apply(column))
                    .append(escape(Table.show(row.get(column))))
                    .append("</td>"));
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }
}
