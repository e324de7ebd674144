package org.gridsieve.cli.internal.command;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsieve.UnitCommitment;
import org.gridsieve.cli.internal.text.Summaries;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.Form;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.file.StagedFiles;
import org.gridsieve.internal.format.LimitsTable;
import org.gridsieve.internal.format.Words;
import org.gridsieve.io.CaseFiles;
import org.gridsieve.io.DemandFiles;
import org.gridsieve.io.ScreeningFiles;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.ModelFormat;
import org.gridsieve.screening.Screening;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Write the reduced problem for another tool: a MATPOWER case, or one period as MPS or LP.")
final class ExportCommand extends Action {
    @Mixin
    CaseArgument source;

    @Option(names = "--screening", paramLabel = "DIR", required = true, description = "A folder that screen wrote.")
    Path folder;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "A name that ends in .m, .mps or .lp.")
    Path out;

    @Option(names = "--demand", paramLabel = "FILE", description = "For .mps and .lp. Default: the case's own demand.")
    @Nullable
    Path demandFile;

    @Option(names = "--period", paramLabel = "LABEL", description = "Which period of that file. Default: the first.")
    @Nullable
    String period;

    @Option(names = "--form", paramLabel = "ptdf|angle", description = "How the model writes the flows. Default: ptdf.")
    Form form = Form.PTDF;

    @Override
    int run() {
        String type =
                com.google.common.io.Files.getFileExtension(out.toString()).toLowerCase(Locale.ROOT);
        if (!Set.of("m", "mps", "lp").contains(type)) {
            throw new InputException(out, "the name must end in .m, .mps or .lp");
        }
        Overwrites.refuseInputs(out, source.path, demandFile);
        Grid grid = readCase(source.path);
        Screening screening = ScreeningFiles.read(folder);
        if (!screening.isFor(grid)) {
            throw new InputException(
                    folder, "the screening was made for another grid; screen " + source.path + " first");
        }
        if (screening.verdicts().size() != 2 * grid.lines().size()) {
            throw new InputException(folder, "the screening is damaged: it lacks some of the grid's limits");
        }
        // Someone who marks a limit as retained by hand must not see it dropped all the same.
        List<String> edits = Files.exists(folder.resolve(LimitsTable.FILE))
                ? ScreeningFiles.differences(folder, screening)
                : List.of();
        if (!edits.isEmpty()) {
            throw new InputException(
                    edits.get(0) + "; export follows screening.json, so undo the edit or remove limits.csv");
        }
        console()
                .print(
                        type.equals("m")
                                ? writeCase(grid, screening)
                                : writeModel(grid, screening, Words.parse(ModelFormat.class, type)));
        console().print(Summaries.promise(screening));
        return 0;
    }

    private String writeCase(Grid grid, Screening screening) {
        if (demandFile != null || period != null) {
            throw new IllegalArgumentException(
                    "--demand and --period are for .mps and .lp; a .m file keeps the case's own demand");
        }
        Set<String> kept = screening.retained().stream().map(Limit::line).collect(Collectors.toSet());
        Set<String> freed = grid.lines().stream()
                .filter(Line::isLimited)
                .map(Line::id)
                .filter(id -> !kept.contains(id))
                .collect(Collectors.toSet());
        List<String> header = Summaries.assumptions(screening, freed.size());
        if (Files.isDirectory(source.path)) {
            CaseFiles.writeMatpower(grid, freed, header, out);
        } else {
            CaseFiles.writeWithoutRatings(source.path, freed, header, out);
        }
        return "Wrote " + out + ": " + Text.count(freed.size(), "line") + " made unlimited, and "
                + Text.whole(kept.size()) + " still rated.";
    }

    private String writeModel(Grid grid, Screening screening, ModelFormat format) {
        DemandSeries demand =
                demandFile == null ? SolveCommand.ownDemand(source.path, grid) : DemandFiles.stream(demandFile, grid);
        Period chosen;
        try (Stream<Period> periods = demand.stream()) {
            chosen = periods.filter(
                            candidate -> period == null || candidate.label().equals(period))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            Objects.requireNonNullElse(demandFile, source.path), "there is no period " + period));
        }
        Model model = UnitCommitment.model(
                grid,
                new Demands(demand.buses(), List.of(chosen)),
                0,
                CommitmentOptions.defaults().withForm(form).withRetained(screening.retained()));
        StagedFiles.write(out, stream -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            format.write(model, text);
            text.flush();
        });
        return "Wrote period " + chosen.label() + " to " + out + ": " + Text.count(model.columns(), "variable")
                + " and " + Text.count(model.rows(), "constraint") + ".";
    }
}
