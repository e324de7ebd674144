package org.gridsieve.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsieve.UnitCommitment;
import org.gridsieve.cli.internal.text.ExportCaveats;
import org.gridsieve.cli.internal.text.Summaries;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.Form;
import org.gridsieve.day.Day;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.shared.input.Case;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.physics.Network;
import org.gridsieve.internal.shared.pypsa.PypsaFolder;
import org.gridsieve.internal.shared.store.FactorsTable;
import org.gridsieve.internal.shared.store.LimitsTable;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.internal.shared.text.Words;
import org.gridsieve.internal.shared.trials.ReducedProblem;
import org.gridsieve.internal.shared.ucjl.DayReader;
import org.gridsieve.io.ScreeningFiles;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.ModelFormat;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.scheduling.Scheduler;
import org.gridsieve.screening.Screening;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverException;
import org.gridsieve.solver.SolverFactory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description =
                "Write the reduced problem for another tool: a MATPOWER case, a folder of PyPSA, one period or a whole day as MPS or LP, or a table of shift factors.")
final class ExportCommand extends Action {
    private static final Duration CHECK_TIME = Duration.ofSeconds(30);

    @Mixin
    CaseArgument source;

    @Option(
            names = "--screening",
            paramLabel = "DIR",
            description = "A folder that screen wrote. Required, unless CASE is a day in JSON.")
    @Nullable
    Path screeningFolder;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description =
                    "A name that ends in .m, .mps, .lp or .csv. For a folder of PyPSA, any other name is a new folder.")
    Path out;

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description = "Where the period comes from. Default: the case's own demand.")
    @Nullable
    Path demandFile;

    @Option(names = "--period", paramLabel = "LABEL", description = "Which period of that file. Default: the first.")
    @Nullable
    String period;

    @Option(names = "--form", paramLabel = "ptdf|angle", description = "How the model writes the flows. Default: ptdf.")
    Form form = Form.PTDF;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For a day: the most time to find the limits that matter. Default: none.")
    @Nullable
    Duration timeLimit;

    @Mixin
    ModelOptions model;

    @Mixin
    ContingencyOptions security;

    @Override
    int run() {
        String type =
                com.google.common.io.Files.getFileExtension(out.toString()).toLowerCase(Locale.ROOT);
        if (DayReader.isDay(source.path)) {
            return exportDay(type);
        }
        refuseOptions("a case", "--time-limit");
        Path folder = required(screeningFolder, "--screening=DIR");
        boolean toFolder = !Set.of("m", "mps", "lp", "csv").contains(type);
        if (toFolder && !PypsaFolder.isOne(source.path)) {
            throw new InputException(out, "the name must end in .m, .mps, .lp or .csv");
        }
        if (toFolder && type.matches("[a-z][a-z0-9]{0,3}")) {
            throw new InputException(out, "the name must end in .m, .mps, .lp or .csv, or be that of a folder");
        }
        Screening screening = inputs().screening(folder);
        CaseInput input = readCase(source.path, model, List.of(screening));
        Case read = input.read();
        Grid grid = read.grid();
        inputs().rely(screening, folder, source.path, grid);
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
        if (!security.readOrAdopt(read, inputs(), List.of(screening))
                .equals(screening.options().contingencies())) {
            throw new InputException(
                    folder,
                    "the screening was made for other contingencies, emergency ratings or waivers; screen again with these, or leave the flags out");
        }
        if (screening.pairs() != null && (toFolder || type.equals("m"))) {
            throw new InputException(
                    out,
                    (toFolder ? "a folder of PyPSA" : "a MATPOWER case")
                            + " cannot hold limits after a contingency; export to .csv, .mps or .lp");
        }
        CaseExport unrated = new CaseExport(source.path, read, screening, inputs());
        if (toFolder) {
            refuseOptions(
                    "a folder of PyPSA, which keeps its own snapshots",
                    "--demand",
                    "--period",
                    "--form",
                    "--availability");
            guard.refuseInputs(out);
            ExportCaveats.of(read, screening).forEach(inputs()::warn);
            return finish(unrated.toPypsa(input.series(null), out), screening);
        }
        Limits limits = Limits.of(Network.of(grid), screening.options().contingencies());
        if (type.equals("csv")) {
            guard.allowFactors(out);
            refuseOptions(".csv, whose limits hold for every period", "--form", "--availability", "--zones");
            if (demandFile != null || period != null) {
                throw new IllegalArgumentException(
                        "--demand and --period are not for .csv, whose limits hold for every period");
            }
            StagedFiles.write(out, stream -> FactorsTable.write(limits, screening.retained(), stream));
            return finish(
                    "Wrote " + Text.count(screening.retained().size(), "limit") + ", with shift factors, to " + out
                            + ".",
                    screening);
        }
        boolean matpower = type.equals("m");
        Demands single = chosen(
                matpower && demandFile == null && read.snapshots() == null
                        ? grid.ownDemand()
                        : input.series(demandFile));
        guard.allowResult(out);
        if (matpower) {
            ExportCaveats.of(read, screening).forEach(inputs()::warn);
        }
        checkPeriod(
                limits,
                single,
                matpower ? unrated.limits() : screening.retained(),
                demandFile == null && read.snapshots() == null);
        return finish(
                matpower
                        ? unrated.toMatpower(single, demandFile != null || read.snapshots() != null, out)
                        : writeModel(grid, screening, single, Words.parse(ModelFormat.class, type)),
                screening);
    }

    private int exportDay(String type) {
        refuseOptions(
                "a day in JSON",
                "--screening",
                "--demand",
                "--period",
                "--form",
                "--contingencies",
                "--emergency-factor",
                "--waive");
        refuseOptions("a day in JSON", ModelOptions.NAMES);
        if (!Set.of("mps", "lp").contains(type)) {
            throw new InputException(out, "the name for a day must end in .mps or .lp");
        }
        Day day = inputs().day(source.path);
        guard.allowResult(out);
        ScheduleOptions options = timeLimit == null
                ? ScheduleOptions.defaults()
                : ScheduleOptions.defaults().withTimeLimit(timeLimit);
        DayExport.write(instance(Scheduler.class), day, options, out, Words.parse(ModelFormat.class, type), console());
        return 0;
    }

    private int finish(String written, Screening screening) {
        console().print(written);
        console()
                .print(Summaries.promise(screening)
                        + (inputs().warnings().isEmpty()
                                ? ""
                                : " That is for gridsieve's own model: see the warnings."));
        return 0;
    }

    private Demands chosen(DemandSeries demand) {
        try (Stream<Period> periods = demand.stream()) {
            return new Demands(
                    demand.buses(),
                    List.of(periods.filter(candidate ->
                                    period == null || candidate.label().equals(period))
                            .findFirst()
                            .orElseThrow(() -> new InputException(
                                    Objects.requireNonNullElse(demandFile, source.path),
                                    "there is no period " + period))));
        }
    }

    /** The other tool will put no limit back, so the period is solved here first. */
    private void checkPeriod(Limits limits, Demands single, Set<Limit> kept, boolean own) {
        Grid grid = limits.network().grid();
        String name = own
                ? "the case's own demand"
                : "period " + single.periods().get(0).label();
        if (own && grid.buses().stream().allMatch(bus -> bus.demand() == 0)) {
            inputs().warn(
                            "the case has no demand of its own, so the export has none; give --demand FILE and --period LABEL");
            return;
        }
        Optional<Map<Limit, Double>> overloads = Optional.empty();
        try (Solver solver = instance(SolverFactory.class).open()) {
            ReducedProblem problem = new ReducedProblem(
                    limits, kept, single, CommitmentOptions.defaults().withTimeLimit(CHECK_TIME), solver);
            ReducedProblem.Solution solution = problem.solve(single.periods().get(0));
            double[] outputs = solution.outputs();
            if (!solution.stopped()) {
                overloads = Optional.of(
                        outputs == null
                                ? Map.of()
                                : problem.overloads(single.periods().get(0), outputs));
            }
        } catch (SolverException e) {
            console().warn(String.valueOf(e.getMessage()));
        }
        if (overloads.isEmpty()) {
            inputs().warn(name + " could not be solved, so it is not known whether it needs a removed limit");
        }
        overloads.flatMap(all -> all.entrySet().stream().findFirst()).ifPresent(worst -> inputs().warn(name
                + " needs a removed limit: without it the optimum overloads " + Words.of(worst.getKey()) + " by "
                + Text.number(worst.getValue()) + " MW; add such periods to the history, and screen again"));
    }

    private String writeModel(Grid grid, Screening screening, Demands single, ModelFormat format) {
        CommitmentOptions options = CommitmentOptions.defaults().withForm(form).withRetained(screening.retained());
        Model model = UnitCommitment.model(
                grid,
                single,
                0,
                screening
                        .options()
                        .contingencies()
                        .map(options::withContingencies)
                        .orElse(options));
        return "Wrote period " + single.periods().get(0).label() + " to " + out + ": "
                + ModelFile.write(out, format, model) + ".";
    }
}
