package org.gridsieve.scheduling.internal.shared.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.day.Fleet;
import org.gridsieve.day.ProfiledUnit;
import org.gridsieve.day.Series;
import org.gridsieve.day.ThermalUnit;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.csv.CsvOutput;
import org.gridsieve.internal.shared.json.JsonFiles;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.text.Words;
import org.gridsieve.internal.shared.ucjl.SolutionWriter;
import org.gridsieve.scheduling.result.Audit;
import org.gridsieve.scheduling.result.CostKind;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.Plan;

/** Writes the results for a day. With no schedule there is only the summary. */
public final class DayResults {
    /** The file that is always written. */
    public static final String SUMMARY = "summary.json";

    /** The files that hold a schedule. */
    public static final List<String> SCHEDULE =
            List.of("solution.json", "commitment.csv", "dispatch.csv", "flows.csv", "prices.csv");

    private static final int DECIMALS = 6;

    private final StagedFiles files;
    private final Day day;
    private final List<String> labels;

    private DayResults(StagedFiles files, Day day, List<String> labels) {
        this.files = files;
        this.day = day;
        this.labels = labels;
    }

    /** Returns the labels of steps that have none: their numbers, from 1. */
    public static List<String> numbered(Day day) {
        return IntStream.rangeClosed(1, day.steps()).mapToObj(String::valueOf).toList();
    }

    /** Stages the files. Once they are committed, no table of an earlier schedule is left beside a summary that has none. */
    public static void write(StagedFiles files, Day day, List<String> labels, DayResult result) {
        DayResults writer = new DayResults(files, day, labels);
        Plan plan = result.plan();
        try {
            if (plan == null) {
                SCHEDULE.forEach(name -> files.withdraw(name, Files::isRegularFile));
            } else {
                writer.solution(plan);
                writer.tables(plan);
            }
            JsonFiles.write(files.open(SUMMARY), json -> writer.summary(json, result));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private void summary(JsonGenerator json, DayResult result) throws IOException {
        json.writeStringField("format", "gridsieve-schedule");
        json.writeStringField("status", Words.of(result.status()));
        number(json, "cost", result.bracket().cost());
        number(json, "bound", result.bracket().bound());
        number(json, "gap", result.bracket().gap());
        number(json, "seconds", Math.rint(1000 * result.seconds()) / 1000);
        json.writeStringField("explanation", result.explanation());
        Plan plan = result.plan();
        if (plan == null) {
            return;
        }
        json.writeObjectFieldStart("costs");
        for (Map.Entry<CostKind, Double> cost : plan.audit().costs().entrySet()) {
            number(json, cost.getKey().name().toLowerCase(Locale.ROOT), cost.getValue());
        }
        json.writeEndObject();
        Shortfalls undone = Shortfalls.of(day, plan.schedule(), plan.audit());
        number(json, "shed_load_mwh", undone.shed());
        number(json, "overflow_mwh", undone.overflow());
        number(json, "reserve_shortfall_mwh", undone.reserve());
        json.writeNumberField(
                "contingencies",
                day.contingencies().size() - plan.audit().skipped().size());
        json.writeArrayFieldStart("skipped_contingencies");
        for (String id : plan.audit().skipped()) {
            json.writeString(id);
        }
        json.writeEndArray();
    }

    private static void number(JsonGenerator json, String name, double value) throws IOException {
        json.writeFieldName(name);
        if (Double.isFinite(value)) {
            json.writeNumber(BigDecimal.valueOf(value).toPlainString());
        } else {
            json.writeNull();
        }
    }

    private void solution(Plan plan) throws IOException {
        Audit audit = plan.audit();
        Map<String, double[]> overflows = new HashMap<>();
        audit.reached()
                .forEach(limit -> overflows
                                .computeIfAbsent(limit.limit().line(), unused -> new double[day.steps()])[
                                limit.step()] =
                        limit.overflow());
        List<Series> byLine = day.grid().lines().stream()
                .map(line -> overflows.get(line.id()))
                .map(values -> values == null ? Series.ZERO : Series.of(values))
                .toList();
        SolutionWriter.write(
                files.open("solution.json"),
                day,
                plan.schedule(),
                new SolutionWriter.Consequences(
                        audit.productionCosts(), audit.startupCosts(), audit.shortfalls(), audit.injections(), byLine));
    }

    private void tables(Plan plan) {
        Fleet fleet = day.fleet();
        DaySchedule schedule = plan.schedule();
        table(
                "commitment.csv",
                fleet.thermal().stream().map(ThermalUnit::id),
                schedule.thermal().stream().map(DaySchedule.Thermal::on));
        List<String> generators = Stream.concat(
                        fleet.thermal().stream().map(ThermalUnit::id),
                        fleet.profiled().stream().map(ProfiledUnit::id))
                .toList();
        table(
                "dispatch.csv",
                Stream.concat(
                        generators.stream(),
                        fleet.storage().stream()
                                .map(unit -> generators.contains(unit.id()) ? "storage " + unit.id() : unit.id())),
                Streams.concat(
                        schedule.thermal().stream().map(DaySchedule.Thermal::output),
                        schedule.profiled().stream(),
                        schedule.storage().stream()
                                .map(unit -> Series.over(
                                        day.steps(),
                                        step -> unit.discharge().at(step)
                                                - unit.charge().at(step)))));
        table("flows.csv", day.grid().lines().stream().map(Line::id), plan.audit().flows().stream());
        table(
                "prices.csv",
                day.grid().buses().stream().limit(plan.prices().size()).map(Bus::id),
                plan.prices().stream());
    }

    private void table(String name, Stream<String> ids, Stream<Series> values) {
        CsvOutput table = new CsvOutput(
                files.open(name), Stream.concat(Stream.of("period"), ids).toList());
        List<Series> columns = values.toList();
        for (int step = 0; step < day.steps(); step++) {
            table.text(labels.get(step));
            for (Series column : columns) {
                table.number(column.at(step), DECIMALS);
            }
            table.endRow();
        }
        table.flush();
    }
}
