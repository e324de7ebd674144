package org.gridsieve.scheduling.internal.shared.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridsieve.day.Day;
import org.gridsieve.day.Series;
import org.gridsieve.internal.shared.json.JsonFiles;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.text.Words;
import org.gridsieve.internal.shared.ucjl.SolutionWriter;
import org.gridsieve.scheduling.result.Audit;
import org.gridsieve.scheduling.result.CostKind;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.Plan;

/** Writes the results for a day, whose schedule may come in consecutive parts. With no schedule there is only the summary. */
public final class DayResults implements AutoCloseable {
    /** The file that is always written. */
    public static final String SUMMARY = "summary.json";

    /** The files that hold a schedule. */
    public static final List<String> SCHEDULE =
            List.of("solution.json", "commitment.csv", "dispatch.csv", "flows.csv", "prices.csv");

    private final StagedFiles files;
    private final DayTables tables;
    private final SolutionWriter solution;
    private final Totals totals = new Totals();

    /** Stages its files with others, which are bound for this folder. */
    public DayResults(StagedFiles files, Path folder) {
        this.files = files;
        tables = new DayTables(files);
        solution = new SolutionWriter(folder);
    }

    /** Returns the labels of steps that have none: their numbers, from 1. */
    public static List<String> numbered(Day day) {
        return IntStream.rangeClosed(1, day.steps()).mapToObj(String::valueOf).toList();
    }

    /** Takes in the next steps. */
    public void add(Day day, List<String> labels, Plan plan) {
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
        solution.add(
                day,
                plan.schedule(),
                new SolutionWriter.Consequences(
                        audit.productionCosts(), audit.startupCosts(), audit.shortfalls(), audit.injections(), byLine));
        tables.add(day, labels, plan);
        totals.add(day, plan.schedule(), audit);
    }

    /** Returns the sums so far. */
    public Totals totals() {
        return totals;
    }

    /** Stages the rest. Once the files are committed, no table of an earlier schedule is left beside a summary that has none. */
    public void finish(DayResult result) {
        try {
            if (totals.steps() == 0) {
                SCHEDULE.forEach(name -> files.withdraw(name, Files::isRegularFile));
            } else {
                solution.write(files.open("solution.json"));
            }
            JsonFiles.write(files.open(SUMMARY), json -> summary(json, result));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        solution.close();
    }

    private void summary(JsonGenerator json, DayResult result) throws IOException {
        json.writeStringField("format", "gridsieve-schedule");
        json.writeNumberField("version", 1);
        json.writeStringField("status", Words.of(result.status()));
        number(json, "cost", result.bracket().cost());
        number(json, "bound", result.bracket().bound());
        number(json, "gap", result.bracket().gap());
        number(json, "seconds", Math.rint(1000 * result.seconds()) / 1000);
        json.writeStringField("explanation", result.explanation());
        json.writeNumberField("steps", totals.steps());
        if (totals.steps() == 0) {
            return;
        }
        json.writeObjectFieldStart("costs");
        for (Map.Entry<CostKind, Double> cost : totals.costs().entrySet()) {
            number(json, cost.getKey().name().toLowerCase(Locale.ROOT), cost.getValue());
        }
        json.writeEndObject();
        number(json, "shed_load_mwh", totals.shed());
        number(json, "overflow_mwh", totals.overflow());
        number(json, "reserve_shortfall_mwh", totals.reserveShortfall());
        json.writeNumberField("contingencies", totals.contingencies());
        json.writeArrayFieldStart("skipped_contingencies");
        for (String id : totals.skipped()) {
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
}
