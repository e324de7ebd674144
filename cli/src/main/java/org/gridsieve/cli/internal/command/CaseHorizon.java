package org.gridsieve.cli.internal.command;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.day.Day;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.input.Rereading;
import org.gridsieve.internal.shared.input.Snapshots;
import org.gridsieve.internal.shared.input.StepLength;
import org.gridsieve.internal.shared.text.SizeLimits;
import org.gridsieve.scheduling.internal.shared.cases.CaseDays;
import org.gridsieve.scheduling.internal.shared.cases.Timing;
import org.gridsieve.screening.Screening;

/** A case with consecutive periods, ready to be scheduled or checked. It is always in the full model. */
final class CaseHorizon {
    private final HorizonOptions options;
    private final InputFiles inputs;
    private final CaseInput input;
    private final Optional<Contingencies> contingencies;
    private final DemandSeries series;
    private final CaseDays days;

    CaseHorizon(Path path, HorizonOptions options, InputFiles inputs, List<Screening> screenings) {
        this.options = options;
        this.inputs = inputs;
        if (options.model.detail == ModelOptions.Detail.LINEAR) {
            throw new IllegalArgumentException(
                    "--model linear is not for a schedule, which always takes the full model");
        }
        options.model.detail = ModelOptions.Detail.FULL;
        input = CaseInput.of(inputs, path, options.model, screenings);
        contingencies = options.security.readOrAdopt(input.read(), inputs, screenings);
        if (screenings.stream().anyMatch(screening -> !screening.isFor(input.grid()))) {
            inputs.warn(
                    "the screening was made for another grid, or without --model full; every limit is kept all the same, and any contingencies of the screening apply");
        }
        series = input.series(options.demandFile);
        Snapshots own = input.read().snapshots();
        Map<String, double[]> inflows = own == null ? Map.of() : own.inflows();
        if (!inflows.isEmpty() && options.demandFile != null) {
            throw new InputException(
                    path,
                    "the inflows of storage belong to the folder's own snapshots, so --demand cannot take their place");
        }
        days = new CaseDays(
                input.grid(),
                series.buses(),
                contingencies.orElse(Contingencies.of(List.of())),
                own == null ? timing() : timing(path, own),
                inflows);
    }

    Case read() {
        return input.read();
    }

    Optional<Contingencies> contingencies() {
        return contingencies;
    }

    DemandSeries series() {
        return series;
    }

    CaseDays days() {
        return days;
    }

    /** Returns the files that decide the results. */
    Stream<Path> files() {
        return Streams.concat(input.files(), Stream.ofNullable(options.demandFile), options.security.files());
    }

    /** Returns the labels of all periods. */
    List<String> labels() {
        try (Stream<Period> periods = series.stream()) {
            return periods.map(Period::label).toList();
        }
    }

    /** Returns all periods as one day, unless it is too large. */
    Day whole(String advice) {
        Grid grid = input.grid();
        long parts = (long) grid.buses().size()
                + grid.lines().size()
                + grid.generators().size();
        if (series.size() > SizeLimits.STEPS || parts * series.size() > SizeLimits.PARTS_TIMES_STEPS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%,d periods of %,d buses, lines and generators are too many at once: the limits are %,d periods, and %,d for the product; %s",
                    series.size(),
                    parts,
                    SizeLimits.STEPS,
                    SizeLimits.PARTS_TIMES_STEPS,
                    advice));
        }
        return days.whole(Rereading.whole(series).periods());
    }

    private Timing timing(Path path, Snapshots own) {
        if (options.minutes != null) {
            throw new IllegalArgumentException(
                    "--step is not for a folder of PyPSA, whose snapshots have their own weightings");
        }
        if (!(own.hours() > 0 && own.costHours() > 0)) {
            throw new InputException(
                    path.resolve("snapshots.csv"),
                    "the snapshots differ in their weightings, and a schedule needs steps of one length");
        }
        return new Timing(own.hours(), own.costHours());
    }

    private Timing timing() {
        Double given = options.minutes;
        if (given != null && !(given > 0 && Double.isFinite(given))) {
            throw new IllegalArgumentException("--step must be a number of minutes above 0, not " + given);
        }
        double minutes = given != null ? given : minutesByLabels();
        return new Timing(minutes / 60, minutes / 60);
    }

    private double minutesByLabels() {
        StepLength step = StepLength.of(labels());
        String reading = "the periods are taken to follow each other, at " + Text.number(step.minutes())
                + " minutes each; change this with --step";
        if (!step.doubt().isEmpty()) {
            inputs.warn(step.doubt() + ", but " + reading);
        } else if (series.size() > 1 && (!step.timed() || step.minutes() != 60)) {
            inputs.note(reading);
        }
        return step.minutes();
    }
}
