package org.gridsieve.solver.highs;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gridsieve.internal.shared.modelling.ModelReader;
import org.gridsieve.milp.Expression;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Sense;
import org.gridsieve.milp.SparseMatrix;
import org.gridsieve.solver.Settings;

/** Reads MPS and LP files with the parsers of HiGHS. It is public only for {@link java.util.ServiceLoader}. */
public final class HighsModelReader implements ModelReader {
    private static final int BY_ROW = 2;
    private static final int INTEGER = 1;

    /** Creates the reader; nothing native is loaded yet. */
    public HighsModelReader() {}

    @Override
    public Model read(Path file, Settings settings, Consumer<String> warnings) {
        HighsLibrary.load(settings);
        Pointer highs = Highs.Highs_create();
        try {
            // The log is the only place where HiGHS says what is wrong.
            Path log = file.resolveSibling(file.getFileName() + ".log");
            Files.deleteIfExists(log);
            Highs.Highs_setDoubleOptionValue(highs, "small_matrix_value", 1e-12);
            Highs.Highs_setStringOptionValue(highs, "log_to_console", "false");
            Highs.Highs_setStringOptionValue(highs, "log_file", log.toString());
            int status = Highs.Highs_readModel(highs, file.toString());
            Highs.Highs_setStringOptionValue(highs, "log_file", "");
            List<String> complaints = Files.readString(log, StandardCharsets.ISO_8859_1)
                    .lines()
                    .filter(line -> line.startsWith("ERROR:") || line.startsWith("WARNING:"))
                    .map(line -> line.replaceFirst("\\w+: *", "")
                            .replace(file.toString(), "it")
                            .strip())
                    .distinct()
                    .toList();
            // A name that is not defined is only a warning to HiGHS, but the model is then not the one that was meant.
            if (status == Highs.ERROR || complaints.stream().anyMatch(text -> text.contains("not defined"))) {
                throw new IllegalArgumentException("this cannot be read as a linear model: "
                        + String.join("; ", complaints.subList(0, Math.min(2, complaints.size()))));
            }
            if (Highs.Highs_getHessianNumNz(highs) > 0) {
                throw new IllegalArgumentException(
                        "the objective is quadratic, and only linear and mixed-integer linear models can be compared");
            }
            complaints.forEach(warnings);
            return modelOf(highs);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Highs.Highs_destroy(highs);
        }
    }

    private static Model modelOf(Pointer highs) {
        int columns = Highs.Highs_getNumCol(highs);
        int rows = Highs.Highs_getNumRow(highs);
        int entries = Highs.Highs_getNumNz(highs);
        int[] sense = new int[1];
        double[] constant = new double[1];
        double[] costs = new double[columns + 1];
        double[][] bounds = new double[2][columns + 1];
        double[][] sides = new double[2][rows + 1];
        int[] types = new int[columns + 1];
        SparseMatrix matrix = new SparseMatrix(new int[rows + 1], new int[entries + 1], new double[entries + 1]);
        Highs.Highs_getLp(
                highs,
                BY_ROW,
                new int[1],
                new int[1],
                new int[1],
                sense,
                constant,
                costs,
                bounds[0],
                bounds[1],
                sides[0],
                sides[1],
                matrix.starts(),
                matrix.indices(),
                matrix.values(),
                types);
        matrix.starts()[rows] = entries;
        Model model = new Model();
        model.minimize(new Expression().add(constant[0]));
        model.setSense(sense[0] < 0 ? Sense.MAXIMIZE : Sense.MINIMIZE);
        for (int j = 0; j < columns; j++) {
            if (types[j] > INTEGER) {
                throw new IllegalArgumentException(
                        "it has semi-continuous variables, and only linear and mixed-integer linear models can be compared");
            }
            model.setInteger(model.addColumn("", bounds[0][j], bounds[1][j], costs[j]), types[j] == INTEGER);
        }
        for (int i = 0; i < rows; i++) {
            model.addRow("", sides[0][i], sides[1][i], matrix.indices(i), matrix.values(i), matrix.indices(i).length);
        }
        return model;
    }
}
