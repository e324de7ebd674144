package org.gridsieve.cli.internal.command;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsieve.cli.internal.report.Page;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.csv.Sheet;
import org.gridsieve.internal.shared.text.TextFiles;
import org.gridsieve.scheduling.internal.shared.store.DayResults;

/** Keeps a command from replacing a file that it reads, or one that gridsieve did not make. */
final class OutputGuard {
    /** Enough of a file's beginning to know it by. A report's brand comes after its style sheet. */
    private static final int HEAD = 1 << 14;

    private static final Pattern SCHEDULE_TABLE = Pattern.compile("period,");

    private static final Pattern DAY_TABLE = Pattern.compile("period\\b|\\{\\s*\"Thermal production");

    /** How each result begins, by its name or else by its ending. */
    private static final Map<String, Pattern> SIGNATURES = Map.ofEntries(
            signature("limits.csv", "line,direction,capacity,status,reason"),
            signature("contingency-limits.csv", "line,contingency,direction,rating,reason"),
            signature("insecure.csv", "line,contingency,direction,rating,overload,period"),
            signature("screening.json", "\\{\\s*\"format\"\\s*:\\s*\"gridsieve-screening\""),
            signature("html", "<!doctype html>.*<p class=\"brand\">gridsieve</p>"),
            signature("periods.csv", "period,status,cost,gap,seconds,repairs"),
            signature("evaluation.csv", "method,retained_percent,infeasible"),
            signature("experiments.csv", "experiment,method,retained_percent"),
            signature("summary.json", "\\{\\s*\"format\"\\s*:\\s*\"gridsieve-schedule\""),
            signature("solvers.csv", "solver,version,status,(screening|solve)_seconds"),
            signature("benchmark.csv", "work,seconds,megabytes,baseline_seconds"),
            signature("m", "% Reduced by gridsieve"),
            signature("mps", "NAME model\\R.* E +balance_"),
            signature(
                    "lp",
                    "Minimize\\R(\\\\[^\\n]*\\n)*( obj: [-+] \\S+ (p|shortfall|output|served|charge|on|piece1|fixed_cost|shed|link_piece1|cost|link|u)_|\\\\)"));

    private final List<Path> inputs = new ArrayList<>();

    /** Takes note of a file that the command reads. */
    void reads(Path input) {
        inputs.add(input);
    }

    /** Takes note of a case, and of the files that it may consist of. */
    void readsCase(Path source) {
        reads(source);
        Stream.of("lines", "generators", "buses", "transformers", "links", "storage")
                .forEach(name -> reads(source.resolve(name + ".csv")));
    }

    boolean isInput(Path file) {
        return inputs.stream().anyMatch(input -> isSame(input, file));
    }

    /** Refuses to go on if a file in the way is one of the inputs. */
    void refuseInputs(Path out) {
        if (isInput(out)) {
            throw new InputException(
                    out, "this is one of the inputs, and would be overwritten; give the output another name or folder");
        }
    }

    /** Refuses to go on unless each of these results is new, or replaces an earlier one. */
    void allowResults(Path folder, String... names) {
        Stream.of(names).map(folder::resolve).forEach(this::refuseInputs);
        Stream.of(names).map(folder::resolve).forEach(this::allowResult);
    }

    /** The same for the tables of solve, which are also known by their columns, since their periods.csv may have been moved. */
    void allowTables(Path folder, Grid grid) {
        Path dispatch = folder.resolve("dispatch.csv");
        Path flows = folder.resolve("flows.csv");
        refuseInputs(dispatch);
        refuseInputs(flows);
        if (!hasColumns(dispatch, grid.generators().stream().map(Generator::id))
                || !hasColumns(flows, grid.lines().stream().map(Line::id))) {
            allowResult(dispatch);
            allowResult(flows);
        }
    }

    /** Returns whether a table begins with the column period, and then with these. */
    static boolean hasColumns(Path file, Stream<String> ids) {
        List<String> wanted = Stream.concat(Stream.of("period"), ids).toList();
        try (Sheet sheet = new Sheet(file, names -> true)) {
            return Collections.indexOfSubList(sheet.names(), wanted) == 0;
        } catch (InputException e) {
            return false;
        }
    }

    /** Returns whether the beginning of a file holds a text. */
    static boolean mentions(Path file, String text) {
        return head(file).contains(text);
    }

    /** Refuses to go on unless the results for a day are new, or replace those for an earlier one. */
    void allowDay(Path folder) {
        allowResults(folder, DayResults.SUMMARY, Page.FILE);
        refuseMixing(folder.resolve("periods.csv"), "solve");
        for (String name : DayResults.SCHEDULE) {
            Path out = folder.resolve(name);
            refuseInputs(out);
            if (isInTheWay(out)
                    && !(isInTheWay(folder.resolve(DayResults.SUMMARY))
                            && DAY_TABLE.matcher(head(out)).lookingAt())) {
                throw notOurs(out);
            }
        }
    }

    /** Refuses a folder with another command's results, some of which would be replaced and some left. */
    static void refuseMixing(Path result, String command) {
        if (isInTheWay(result) && isResult(result)) {
            throw new InputException(
                    result.resolveSibling(""),
                    "this folder holds the results of " + command
                            + ", some of which would be overwritten; give --out another folder");
        }
    }

    /** Refuses to go on unless a table of shift factors, which may have any name, is new or replaces an earlier one. */
    void allowFactors(Path out) {
        refuseInputs(out);
        if (isInTheWay(out) && !head(out).startsWith("line,contingency,direction,rating,offset,")) {
            throw notOurs(out);
        }
    }

    /** Returns whether a result may be written here. */
    boolean mayWrite(Path out) {
        return !isInput(out) && (!isInTheWay(out) || isResult(out));
    }

    /** Returns whether a report would replace nothing, or one whose title begins the same way. */
    boolean mayReport(Path out, String title) {
        return !Files.isDirectory(out)
                && mayWrite(out)
                && (!isInTheWay(out) || head(out).contains("<title>" + title));
    }

    /** Refuses to go on unless a result is new, or replaces an earlier one. */
    void allowResult(Path out) {
        refuseInputs(out);
        if (isInTheWay(out) && !isResult(out)) {
            throw notOurs(out);
        }
    }

    /** Returns whether writing here would destroy something. */
    static boolean isInTheWay(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() > 0;
    }

    static InputException notOurs(Path file) {
        return new InputException(
                file,
                "this file is not as gridsieve made it, and would be overwritten; move it away, or give the output another name or folder");
    }

    private static boolean isResult(Path file) {
        String name = String.valueOf(file.getFileName());
        Pattern signature = SIGNATURES.getOrDefault(
                name, SIGNATURES.get(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)));
        if (signature != null) {
            return signature.matcher(head(file)).lookingAt();
        }
        // A table of MW by period could be anyone's, so it counts only beside the periods.csv that was written with it.
        Path periods = file.resolveSibling("periods.csv");
        return SCHEDULE_TABLE.matcher(head(file)).lookingAt()
                && isInTheWay(periods)
                && isResult(periods)
                && firstLabel(file).equals(firstLabel(periods));
    }

    private static String head(Path file) {
        try (Reader text = TextFiles.open(file)) {
            char[] head = new char[HEAD];
            int count = 0;
            for (int read = 0; read >= 0 && count < HEAD; read = text.read(head, count, HEAD - count)) {
                count += read;
            }
            return new String(head, 0, count);
        } catch (IOException | InputException e) {
            return "";
        }
    }

    private static Optional<String> firstLabel(Path file) {
        try (BufferedReader text = new BufferedReader(TextFiles.open(file))) {
            return text.lines().skip(1).findFirst().map(row -> row.split(",", 2)[0]);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static Map.Entry<String, Pattern> signature(String name, String start) {
        return Map.entry(name, Pattern.compile(start, Pattern.DOTALL));
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
