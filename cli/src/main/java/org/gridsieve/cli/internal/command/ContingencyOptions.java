package org.gridsieve.cli.internal.command;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gridsieve.grid.Contingencies;
import org.gridsieve.grid.Grid;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.screening.Screening;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a dispatch must survive. */
final class ContingencyOptions {
    @Option(
            names = "--contingencies",
            paramLabel = "FILE|all",
            description = "N-1: one dispatch must survive the loss of each listed line or group, or of every line.")
    @Nullable
    String list;

    @Option(
            names = "--emergency-factor",
            paramLabel = "X",
            description = "Emergency ratings of X times the capacity, in place of the case's.")
    @Nullable
    Double factor;

    @Option(
            names = "--waive",
            paramLabel = "FILE",
            description = "Pairs of a line and a contingency to leave out, such as insecure.csv.")
    @Nullable
    Path waivers;

    /** Returns the files that decide the results. */
    Stream<Path> files() {
        return Stream.concat(file().stream(), Stream.ofNullable(waivers));
    }

    /** Returns the flags again, for another process. */
    List<String> arguments() {
        BiFunction<String, @Nullable Object, Stream<String>> flag =
                (name, value) -> Stream.ofNullable(value).map(given -> name + "=" + given);
        return Streams.concat(
                        flag.apply("--contingencies", list),
                        flag.apply("--emergency-factor", factor),
                        flag.apply("--waive", waivers))
                .toList();
    }

    /** Returns the contingencies that the flags give. */
    Optional<Contingencies> read(Case read, InputFiles inputs) {
        if (list == null) {
            if (factor != null || waivers != null) {
                throw new IllegalArgumentException("--emergency-factor and --waive need --contingencies");
            }
            return Optional.empty();
        }
        files().forEach(inputs::reads);
        Grid grid = read.grid();
        Contingencies contingencies = file().map(path -> CaseFiles.readContingencies(path, grid, inputs::warn))
                .orElseGet(() -> Contingencies.all(grid));
        inputs.checkCircuits(read, contingencies.list().stream().flatMap(group -> group.lines().stream()));
        if (factor != null) {
            contingencies = contingencies.withEmergencyFactor(factor);
        } else if (read.emergencyFault() != null) {
            throw read.emergencyFault();
        }
        return Optional.of(
                waivers == null
                        ? contingencies
                        : contingencies.withWaivers(CaseFiles.readWaivers(waivers, grid, contingencies, inputs::warn)));
    }

    /** Returns the contingencies that the flags give, or else those of the screenings, which must then agree. */
    Optional<Contingencies> readOrAdopt(Case read, InputFiles inputs, List<Screening> screenings) {
        Optional<Contingencies> given = read(read, inputs);
        List<Optional<Contingencies>> stored = screenings.stream()
                .map(screening -> screening.options().contingencies())
                .distinct()
                .toList();
        if (given.isPresent() || stored.isEmpty()) {
            return given;
        }
        if (stored.size() > 1) {
            throw new IllegalArgumentException(
                    "the screenings were made for different contingencies; say which count with --contingencies");
        }
        return stored.get(0);
    }

    private Optional<Path> file() {
        return Optional.ofNullable(list)
                .filter(name -> !name.equalsIgnoreCase("all"))
                .map(Path::of);
    }
}
