package org.gridsieve.cli.internal.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.format.Words;
import org.gridsieve.screening.Screening;

/** The grid with its retained lines marked. All other lines are one path, which keeps a large page quick. */
final class GridDrawing {
    private static final int WIDTH = 1060;
    private static final int HEIGHT = 560;
    private static final int MARGIN = 24;
    private static final int MOST_LABELLED = 80;

    private GridDrawing() {}

    static String of(Grid grid, Screening screening) {
        if (grid.lines().isEmpty()) {
            return "";
        }
        GridLayout layout = new GridLayout(grid);
        int[] joined = grid.lines().stream()
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .mapToInt(grid::busIndex)
                .distinct()
                .toArray();
        String[] xs = fit(layout.x, joined, WIDTH);
        String[] ys = fit(layout.y, joined, HEIGHT);
        Map<String, String> retained = screening.retained().stream()
                .collect(Collectors.toMap(Limit::line, limit -> Words.of(limit.direction()), (a, b) -> "both ways"));
        StringBuilder removed = new StringBuilder();
        StringBuilder marked = new StringBuilder();
        for (Line line : grid.lines()) {
            int from = grid.busIndex(line.from());
            int to = grid.busIndex(line.to());
            String stroke = "M" + xs[from] + " " + ys[from] + "L" + xs[to] + " " + ys[to];
            if (retained.containsKey(line.id())) {
                String title = "line " + line.id() + ", " + line.from() + " to " + line.to() + ": retained "
                        + retained.get(line.id());
                marked.append(
                        "<path class=\"kept\" d=\"" + stroke + "\"><title>" + Html.escape(title) + "</title></path>\n");
            } else {
                removed.append(stroke);
            }
        }
        if (joined.length <= MOST_LABELLED) {
            Arrays.stream(joined)
                    .forEach(bus -> marked.append("<text class=\"bus\" x=\"" + xs[bus] + "\" y=\"" + ys[bus] + "\">"
                            + Html.escape(grid.buses().get(bus).id()) + "</text>"));
        }
        return Html.figure(
                screening.options().method() + " retains a limit on " + Text.whole(retained.size()) + " of "
                        + Text.count(grid.lines().size(), "line") + ", in orange. The layout is schematic.",
                "<svg viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" role=\"img\"><path class=\"freed\" d=\"" + removed
                        + "\"/>\n" + marked + "</svg>");
    }

    private static String[] fit(double[] coordinates, int[] shown, int size) {
        DoubleSummaryStatistics range =
                Arrays.stream(shown).mapToDouble(bus -> coordinates[bus]).summaryStatistics();
        double scale = (size - 2 * MARGIN) / Math.max(1e-9, range.getMax() - range.getMin());
        return Arrays.stream(coordinates)
                .mapToObj(value -> Html.at(MARGIN + scale * (value - range.getMin())))
                .toArray(String[]::new);
    }
}
