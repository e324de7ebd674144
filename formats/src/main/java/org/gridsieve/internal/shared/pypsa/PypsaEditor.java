package org.gridsieve.internal.shared.pypsa;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.csv.Sheet;
import org.gridsieve.internal.shared.text.TextFiles;
import org.gridsieve.results.ResultFolder;

/** Copies a folder of PyPSA with some ratings lifted. Their {@code s_max_pu} becomes infinite, since a transformer's reactance rests on its {@code s_nom}. */
final class PypsaEditor {
    private static final String SHARE = "s_max_pu";
    private static final Pattern COMPONENTS = Pattern.compile(
            "(network|snapshots|investment_periods|buses|carriers|generators|loads|lines?|transformers?|links|storage_units|stores|processes|shunt_impedances|global_constraints)([-_].*)?\\.csv(\\.gz)?");

    private PypsaEditor() {}

    private static List<String> files(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !name.startsWith(".")
                            && !name.equals(PypsaLimits.SCRIPT)
                            && !name.equals(PypsaLimits.TABLE))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw TextFiles.unreadable(folder, e);
        }
    }

    /** Writes the copy, and returns how many ratings were lifted. An extendable branch keeps its own, which PyPSA needs to size it. */
    static int write(Path folder, Set<String> lineIds, ResultFolder staged) {
        // PyPSA would load another network's tables together with this one's.
        files(staged.path()).stream()
                .filter(COMPONENTS.asMatchPredicate())
                .filter(name -> !Files.exists(folder.resolve(name)))
                .forEach(staged::withdraw);
        int lifted = 0;
        try {
            for (String name : files(folder)) {
                OutputStream copy = staged.open(name);
                if (name.matches("(lines|transformers)\\.csv(\\.gz)?")) {
                    String prefix = name.startsWith("lines") ? "" : Branches.TRANSFORMER;
                    lifted += lift(
                            folder.resolve(name),
                            id -> lineIds.contains(prefix + id),
                            name.endsWith(".gz") ? new GZIPOutputStream(copy) : copy);
                } else {
                    Files.copy(folder.resolve(name), copy);
                }
            }

        } catch (IOException e) {
            throw TextFiles.unreadable(folder, e);
        }
        return lifted;
    }

    /** Cells go back as they came, since PyPSA matches names letter by letter. */
    private static int lift(Path file, Predicate<String> freed, OutputStream out) throws IOException {
        int lifted = 0;
        try (Sheet sheet = Schema.open(file, "lines");
                CsvReader<CsvRecord> rows =
                        CsvReader.builder().ignoreDifferentFieldCount(true).ofCsvRecord(TextFiles.open(file));
                CsvWriter copy = CsvWriter.builder()
                        .lineDelimiter(LineDelimiter.LF)
                        .build(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            int column =
                    sheet.has(SHARE) ? sheet.position(SHARE) : sheet.names().size();
            for (CsvRecord row : rows) {
                List<String> cells = new ArrayList<>(row.getFields());
                boolean header = row.getStartingLineNumber() == 1;
                if (cells.size() < sheet.names().size() || (!header && !sheet.next())) {
                    throw new InputException(
                            file,
                            row.getStartingLineNumber(),
                            "this is not as PyPSA writes it, with commas and no empty rows, so it cannot be copied safely");
                }
                if (!sheet.has(SHARE)) {
                    cells.add(column, header ? SHARE : "1.0");
                }
                if (!header
                        && freed.test(sheet.id())
                        && !sheet.flag("s_nom_extendable", false)
                        && sheet.number("s_nom", 0) > 0) {
                    cells.set(column, "inf");
                    lifted++;
                }
                copy.writeRecord(cells);
            }
        }
        return lifted;
    }
}
