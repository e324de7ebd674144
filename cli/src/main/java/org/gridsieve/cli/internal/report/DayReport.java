package org.gridsieve.cli.internal.report;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsieve.cli.internal.text.DayText;
import org.gridsieve.cli.internal.text.Table;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.day.CostCurve;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.day.Series;
import org.gridsieve.day.ThermalUnit;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.shared.text.Words;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.Plan;
import org.gridsieve.scheduling.result.ReachedLimit;

/** The report on a scheduled day. */
public final class DayReport {
    private static final int MOST_LIMITS = 100;

    private final Day day;
    private final Plan plan;
    private final DaySchedule schedule;
    private final String step;

    private DayReport(Day day, Plan plan) {
        this.day = day;
        this.plan = plan;
        schedule = plan.schedule();
        step = day.stepHours() == 1 ? "hour" : "step";
    }

    /** Returns the page. */
    public static Page of(String name, Day day, DayResult result, List<String> warnings) {
        Page page = new Page("Schedule for " + name);
        Plan plan = result.plan();
        if (plan == null) {
            return page.add(Html.paragraph(DayText.verdict(result))).warnings(warnings);
        }
        page.add(Html.tiles(
                new Html.Tile(Text.number(result.bracket().cost()), "total cost"),
                new Html.Tile(
                        Double.isFinite(result.bracket().gap())
                                ? Text.percent(result.bracket().gap())
                                : "no bound",
                        "above the optimum at most"),
                new Html.Tile(Text.whole(day.loads().size()), "buses, over " + Text.count(day.steps(), "step")),
                new Html.Tile(Text.number(result.seconds()) + " s", Words.of(result.status()))));
        page.add(Html.paragraph(DayText.verdict(result) + " " + DayText.coverage(day, plan.audit())));
        page.warnings(DayText.penalties(day, plan.schedule(), plan.audit())).warnings(warnings);
        return new DayReport(day, plan).fill(page);
    }

    private Page fill(Page page) {
        Table costs = DayText.costs(plan.audit());
        page.section("Generation and prices", Html.row(generation(), prices()));
        page.section("Costs", Html.table(costs));
        if (!schedule.thermal().isEmpty()) {
            page.section(
                    "Which units run",
                    CommitmentChart.of(
                            Streams.zip(day.fleet().thermal().stream(), schedule.thermal().stream(), this::unit)
                                    .toList(),
                            day.steps(),
                            step));
        }
        return day.ratings().isEmpty() ? page : page.section("Lines and contingencies that bind", binding());
    }

    private Markup generation() {
        Map<Boolean, List<Series>> thermal = schedule.thermal().stream()
                .collect(Collectors.partitioningBy(
                        unit -> unit.on().min() > 0.5,
                        Collectors.mapping(DaySchedule.Thermal::output, Collectors.toList())));
        double[] load = sum(
                Streams.concat(day.loads().stream(), schedule.served().stream()).toList());
        return TimeCharts.stack(
                "Generation (MW). Any above the load charges storage",
                step,
                List.of(
                        new TimeCharts.Layer("blue", "units on throughout", sum(thermal.getOrDefault(true, List.of()))),
                        new TimeCharts.Layer(
                                "pale", "units that start or stop", sum(thermal.getOrDefault(false, List.of()))),
                        new TimeCharts.Layer("green", "profiled units", sum(schedule.profiled())),
                        new TimeCharts.Layer(
                                "violet",
                                "storage",
                                sum(Lists.transform(schedule.storage(), DaySchedule.Storage::discharge))),
                        new TimeCharts.Layer("orange", "shed load", sum(schedule.shed()))),
                new TimeCharts.Layer("ink", "load", load));
    }

    private Markup prices() {
        if (plan.prices().isEmpty()) {
            return Markup.EMPTY;
        }
        List<double[]> sorted = IntStream.range(0, day.steps())
                .mapToObj(t -> plan.prices().stream()
                        .mapToDouble(bus -> bus.at(t))
                        .sorted()
                        .toArray())
                .toList();
        IntFunction<double[]> ranked =
                rank -> sorted.stream().mapToDouble(prices -> prices[rank]).toArray();
        int buses = plan.prices().size();
        return TimeCharts.range(
                "Price of one more MW for one " + step,
                step,
                "from the cheapest bus to the dearest",
                ranked.apply(0),
                ranked.apply(buses - 1),
                new TimeCharts.Layer("ink", "median bus", ranked.apply(buses / 2)));
    }

    private CommitmentChart.Unit unit(ThermalUnit unit, DaySchedule.Thermal does) {
        BitSet on = new BitSet();
        IntStream.range(0, day.steps()).filter(t -> does.on().at(t) > 0.5).forEach(on::set);
        return new CommitmentChart.Unit(
                unit.id(),
                unit.curves().stream().mapToDouble(CostCurve::maximum).max().orElse(0),
                on);
    }

    private Markup[] binding() {
        Collection<List<ReachedLimit>> byLimit = plan.audit().reached().stream()
                .collect(Collectors.groupingBy(ReachedLimit::limit, LinkedHashMap::new, Collectors.toList()))
                .values();
        if (byLimit.isEmpty()) {
            return new Markup[] {Html.paragraph("No line reaches a limit.")};
        }
        ToDoubleFunction<List<ReachedLimit>> overflow = steps ->
                steps.stream().mapToDouble(ReachedLimit::overflow).max().orElse(0);
        Table table =
                new Table("line", "after contingency", step + "s", "most overflow (MW)", "limit (MW)", "direction");
        byLimit.stream()
                .sorted(Comparator.comparingDouble(overflow)
                        .thenComparingInt(List::size)
                        .reversed())
                .limit(MOST_LIMITS)
                .forEach(steps -> {
                    Limit limit = steps.get(0).limit();
                    table.add(
                            limit.line(),
                            Objects.requireNonNullElse(limit.contingency(), "none: intact grid"),
                            steps.size(),
                            overflow.applyAsDouble(steps),
                            steps.stream()
                                    .mapToDouble(ReachedLimit::rating)
                                    .min()
                                    .orElse(0),
                            limit.direction());
                });
        return new Markup[] {
            Html.paragraph("The schedule reaches " + Text.count(byLimit.size(), "limit")
                    + ". A line counts once in each " + step + ", under its worst contingency."
                    + (byLimit.size() > MOST_LIMITS ? " The table has the first " + MOST_LIMITS + "." : "")),
            Html.table(table)
        };
    }

    private double[] sum(List<Series> all) {
        return IntStream.range(0, day.steps())
                .mapToDouble(
                        t -> all.stream().mapToDouble(series -> series.at(t)).sum())
                .toArray();
    }
}
