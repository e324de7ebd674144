package org.gridsieve.benchmarks.internal.compare;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Serializable;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsieve.cases.Remark;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.modelling.ModelReader;
import org.gridsieve.internal.shared.text.TextFiles;
import org.gridsieve.solver.Settings;

/** Reads users' MPS and LP files. The parser is native and lenient, so it runs in a worker, and what it would pass over is looked for here. */
public final class ModelFiles {
    private static final Pattern NAME = Pattern.compile("(?is).*\\.(mps|lp)(\\.gz)?");
    private static final Pattern QUADRATIC = Pattern.compile("(?i)(QUADOBJ|QMATRIX|QSECTION|QCMATRIX)\\b.*");

    private static final Pattern NUMBER =
            Pattern.compile("(?i)[-+]?((\\d+\\.?\\d*|\\.\\d+)([ed][-+]?\\d+)?|inf(inity)?)");

    private record Read(ModelData model, List<String> warnings) implements Serializable {}

    private ModelFiles() {}

    /** Returns {@code mps} or {@code lp}, if a file is named so. */
    public static Optional<String> typeOf(Path file) {
        return Optional.of(NAME.matcher(file.toString()))
                .filter(Matcher::matches)
                .map(name -> name.group(1).toLowerCase(Locale.ROOT));
    }

    /** Reads a file, or throws an {@link InputException}. */
    public static ModelData read(Path file, WorkerProcesses workers, Settings settings, Consumer<Remark> remarks) {
        String type =
                typeOf(file).orElseThrow(() -> new InputException(file, "the name of a model must end in .mps or .lp"));
        Path plain = workers.scratch().resolve("model." + type);
        copy(file, plain, type.equals("mps"));
        String name = plain.toString();
        try {
            Read read = workers.run(() -> parse(name, settings), Duration.ofMinutes(10));
            if (read.model().costs().length == 0) {
                throw new InputException(
                        file,
                        "no variable was found, so this is no model in the " + type.toUpperCase(Locale.ROOT)
                                + " format");
            }
            read.warnings().stream()
                    .limit(3)
                    .forEach(warning -> remarks.accept(new Remark(Remark.Kind.INPUT, file, warning)));
            return read.model();
        } catch (IllegalArgumentException | WorkerProcesses.Lost e) {
            throw new InputException(
                    file, (e instanceof WorkerProcesses.Lost ? "the parser failed: " : "") + e.getMessage());
        }
    }

    /** Writes the text as plain UTF-8, and refuses a file that is quadratic or cut short. */
    private static void copy(Path file, Path plain, boolean mps) {
        boolean ended = false;
        String section = "";
        try (LineNumberReader in = new LineNumberReader(TextFiles.open(file));
                Writer out = Files.newBufferedWriter(plain)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String code = mps ? line : line.replaceFirst("\\\\.*", "");
                if (mps ? QUADRATIC.matcher(code).matches() : code.matches("(.*[\\s:+-])?\\[.*[*^].*")) {
                    throw new InputException(
                            file,
                            in.getLineNumber(),
                            "the model is quadratic, and only linear and mixed-integer linear models can be compared");
                }
                if (mps && !line.isBlank() && !line.startsWith("*")) {
                    boolean heading = !Character.isWhitespace(line.charAt(0));
                    section = heading ? line.strip().toUpperCase(Locale.ROOT) : section;
                    if (!heading && lacksValue(section, line)) {
                        throw new InputException(
                                file,
                                in.getLineNumber(),
                                "this line of " + section + " must end in a number, with a decimal point");
                    }
                }
                ended |= code.strip().equalsIgnoreCase(mps ? "ENDATA" : "end");
                out.write(line + "\n");
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
        if (!ended) {
            throw new InputException(
                    file,
                    "there is no line " + (mps ? "ENDATA" : "End") + ", so the file is cut short or is not in the "
                            + (mps ? "MPS format" : "LP format of CPLEX"));
        }
    }

    /** The parser would take any word for 0, and 1,5 for 1. A name may hold spaces, so only the last field is certain to be a value. */
    private static boolean lacksValue(String section, String line) {
        List<String> fields =
                Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(line.replaceFirst("\\s\\$.*", ""));
        boolean valued = section.matches("COLUMNS|RHS|RANGES")
                ? !line.contains("'MARKER'")
                : section.equals("BOUNDS") && line.matches("(?i)\\s*(UP|LO|FX|UI|LI)\\s.*");
        return valued
                && !fields.isEmpty()
                && (!NUMBER.matcher(Iterables.getLast(fields)).matches()
                        || (fields.size() == 5
                                && !section.equals("BOUNDS")
                                && line.matches("\\s*\\S+\\s+\\S+\\s+[-+]?\\d+,\\d+\\s.*")));
    }

    private static Read parse(String file, Settings settings) {
        ModelReader reader = ServiceLoader.load(ModelReader.class)
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("reading a model needs gridsieve-solver-highs on the class path"));
        List<String> warnings = new ArrayList<>();
        return new Read(ModelData.of(reader.read(Path.of(file), settings, warnings::add)), warnings);
    }
}
