package org.gridsieve.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.text.Words;
import org.gridsieve.screening.Screening;

/** The grid with its retained lines marked. All other lines are one path, which keeps a large page quick. */
final class GridDrawing {
    private static final int WIDTH = 1060;
    private static final int HEIGHT = 560;
    private static final int MARGIN = 24;
    private static final int MOST_LABELLED = 80;

    private record Stroke(String data, String title) {}

    private record Label(String x, String y, String id) {}

    private GridDrawing() {}

    static Markup of(Grid grid, Screening screening) {
        if (grid.lines().isEmpty()) {
            return Markup.EMPTY;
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
                .collect(Collectors.toMap(
                        Limit::line, limit -> Words.of(limit.direction()), (a, b) -> a.equals(b) ? a : "both ways"));
        StringBuilder removed = new StringBuilder();
        List<Stroke> kept = new ArrayList<>();
        for (Line line : grid.lines()) {
            int from = grid.busIndex(line.from());
            int to = grid.busIndex(line.to());
            String stroke = "M" + xs[from] + " " + ys[from] + "L" + xs[to] + " " + ys[to];
            if (retained.containsKey(line.id())) {
                String title = "line " + line.id() + ", " + line.from() + " to " + line.to() + ": retained "
                        + retained.get(line.id());
                kept.add(new Stroke(stroke, title));
            } else {
                removed.append(stroke);
            }
        }
        List<Label> buses = Arrays.stream(joined)
                .filter(bus -> joined.length <= MOST_LABELLED)
                .mapToObj(
                        bus -> new Label(xs[bus], ys[bus], grid.buses().get(bus).id()))
                .toList();
        String caption = screening.options().method() + " retains a limit on " + Text.whole(retained.size()) + " of "
                + Text.count(grid.lines().size(), "line") + ", in orange. The layout is schematic.";
        return Markup.of(
                "grid",
                Map.of(
                        "caption", caption, "width", WIDTH, "height", HEIGHT, "freed", removed, "kept", kept, "buses",
                        buses));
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
