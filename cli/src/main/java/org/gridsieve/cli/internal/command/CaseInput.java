package org.gridsieve.cli.internal.command;

import com.google.common.collect.Sets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.csv.AvailabilityFile;
import org.gridsieve.internal.shared.csv.CsvDemands;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.input.Omission;
import org.gridsieve.internal.shared.input.Remarks;
import org.gridsieve.internal.shared.input.Rereading;
import org.gridsieve.internal.shared.input.Snapshots;
import org.gridsieve.internal.shared.pypsa.PypsaFolder;
import org.gridsieve.screening.Screening;
import org.jspecify.annotations.Nullable;

/** A case in the model that the flags or a screening ask for, and the periods that go with it. */
final class CaseInput {
    private final InputFiles inputs;
    private final Path path;
    private final ModelOptions options;
    private final Case read;

    private CaseInput(InputFiles inputs, Path path, ModelOptions options, Case read) {
        this.inputs = inputs;
        this.path = path;
        this.options = options;
        this.read = read;
    }

    /** Reads a case. If the screenings were made in a richer model of it, that is taken, as their contingencies are. */
    static CaseInput of(InputFiles inputs, Path path, ModelOptions options, List<Screening> screenings) {
        inputs.expectCase(path);
        if (options.detail == ModelOptions.Detail.LINEAR && PypsaFolder.isOne(path)) {
            throw new IllegalArgumentException(
                    "--model linear is not for a folder of PyPSA, which is always read in full");
        }
        CaseModel asked = new CaseModel(options.detail == ModelOptions.Detail.FULL, options.allOn, options.angleLimits);
        Case read = asked.read(path);
        if (!fits(screenings, read)) {
            for (CaseModel other : asked.richer(options.detail == null && read.snapshots() == null)
                    .toList()) {
                Optional<Case> richer = quietly(other, path).filter(candidate -> fits(screenings, candidate));
                if (richer.isPresent()) {
                    inputs.warn(
                            "the screening was made with " + other.flagsBeyond(asked) + ", so that applies here too");
                    read = richer.get();
                    break;
                }
            }
        }
        inputs.tell(read);
        return new CaseInput(inputs, path, options, read);
    }

    Case read() {
        return read;
    }

    Grid grid() {
        return read.grid();
    }

    /** Returns the case in the full model, if it was read in the linear one and has more than that. */
    Optional<Grid> inFull() {
        return read.omissions().contains(Omission.FULL_MODEL)
                ? quietly(new CaseModel(true, options.allOn, false), path).map(Case::grid)
                : Optional.empty();
    }

    /** Returns the case's files, and those that are read with every demand file. */
    Stream<Path> files() {
        return Stream.concat(Stream.of(path), Stream.ofNullable(options.availability));
    }

    /** Reads a file into memory, or else the case's snapshots. Returns null if there is neither. */
    @Nullable
    Demands periods(@Nullable Path file) {
        Snapshots own = read.snapshots();
        if (file == null) {
            return own == null ? null : Rereading.whole(available(own.series(), null));
        }
        return Rereading.whole(available(inputs.demands(file, source(file)), file));
    }

    /** Streams a file, or else gives the case's own periods. A case with none is far likelier a forgotten flag than a question. */
    DemandSeries series(@Nullable Path file) {
        Snapshots own = read.snapshots();
        if (file != null) {
            return available(source(file).stream(), file);
        }
        if (own == null && Files.isDirectory(path) && grid().buses().stream().allMatch(bus -> bus.demand() == 0)) {
            throw new InputException(path, "the case has no demand of its own; give --demand FILE, or add buses.csv");
        }
        return available(own == null ? grid().ownDemand() : own.series(), null);
    }

    private CsvDemands source(Path file) {
        inputs.reads(file);
        return new CsvDemands(file, grid(), read.zones(), options.zones, inputs::warn);
    }

    private DemandSeries available(DemandSeries series, @Nullable Path demandFile) {
        Path file = options.availability;
        Snapshots own = read.snapshots();
        List<String> varying = own == null ? List.of() : AvailabilityFile.units(own.series());
        if (file == null) {
            if (own != null
                    && grid().generators().stream()
                            .anyMatch(unit -> unit.pmin() > 0
                                    && grid().equipment().detailOf(unit).mustRun()
                                    && varying.contains(unit.id()))) {
                AvailabilityFile.doubts(own.series(), grid()).forEach(doubt -> inputs.warn(path + ": " + doubt));
            }
            return own == null || demandFile == null || varying.isEmpty()
                    ? series
                    : AvailabilityFile.borrow(series, demandFile, own.series());
        }
        inputs.reads(file);
        DemandSeries joined = AvailabilityFile.join(series, file, grid());
        AvailabilityFile.doubts(joined, grid()).forEach(doubt -> inputs.warn(file + ": " + doubt));
        List<String> dropped =
                List.copyOf(Sets.difference(new LinkedHashSet<>(varying), Set.copyOf(AvailabilityFile.units(joined))));
        if (!dropped.isEmpty()) {
            inputs.warn(file + ": it takes the place of generators-p_max_pu.csv, so these are now fully available: "
                    + Remarks.some(dropped));
        }
        return joined;
    }

    private static boolean fits(List<Screening> screenings, Case read) {
        return screenings.stream().allMatch(screening -> screening.isFor(read.grid()));
    }

    private static Optional<Case> quietly(CaseModel model, Path path) {
        try {
            return Optional.of(model.read(path));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }
}
