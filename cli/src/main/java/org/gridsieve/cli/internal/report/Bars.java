package org.gridsieve.cli.internal.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gridsieve.cli.internal.text.Text;

/** Labelled horizontal bars. */
final class Bars {
    private Bars() {}

    /** Draws a bar for each item whose value is a number. Times span decades, and get a logarithmic scale. */
    static <T> String of(
            String caption, List<T> items, Function<T, String> label, ToDoubleFunction<T> value, boolean logarithmic) {
        List<T> shown = items.stream()
                .filter(item -> Double.isFinite(value.applyAsDouble(item)))
                .toList();
        if (shown.isEmpty()) {
            return "";
        }
        double least =
                shown.stream().mapToDouble(value).filter(size -> size > 0).min().orElse(1);
        ToDoubleFunction<T> length = item ->
                logarithmic ? Math.max(0, Math.log(3 * value.applyAsDouble(item) / least)) : value.applyAsDouble(item);
        double longest = Math.max(
                Double.MIN_NORMAL, shown.stream().mapToDouble(length).max().orElseThrow());
        String bars = shown.stream()
                .map(item -> "<span>" + Html.escape(label.apply(item)) + "</span><div><i style=\"width:"
                        + Html.at(82 * length.applyAsDouble(item) / longest) + "%\"></i>"
                        + Text.number(value.applyAsDouble(item)) + "</div>")
                .collect(Collectors.joining("\n", "<div class=\"bars\">", "</div>"));
        return Html.figure(caption + (logarithmic ? ", on a log scale" : ""), bars);
    }
}
