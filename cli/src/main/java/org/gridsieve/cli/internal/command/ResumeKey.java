package org.gridsieve.cli.internal.command;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.gridsieve.Screener;
import org.gridsieve.grid.InputException;
import org.gridsieve.solver.SolverFactory;
import picocli.CommandLine.Model.CommandSpec;

/** A hash of all that decides a command's results: its options, its input files, the backend and the build. */
final class ResumeKey {
    /** These change how the work is run or shown, not what it gives. */
    private static final Set<String> INCIDENTAL =
            Set.of("--threads", "--quiet", "--verbose", "--spark", "--out", "--save-history");

    private static final Pattern FILES_OF_A_FOLDER = Pattern.compile(
            "(lines?|generators|buses|transformers?|links|storage|loads|snapshots|screening)[._-].*", Pattern.DOTALL);

    private ResumeKey() {}

    static String of(CommandSpec command, SolverFactory solver, Stream<Path> inputs) {
        Hasher hasher = Hashing.murmur3_128().newHasher();
        command.commandLine().getParseResult().matchedOptions().stream()
                .filter(option -> !INCIDENTAL.contains(option.longestName()))
                .map(option -> option.longestName() + option.stringValues())
                .sorted()
                .forEach(hasher::putUnencodedChars);
        hasher.putUnencodedChars(
                solver.name() + solver.version() + solver.settings().nativeOptions(solver.name()));
        CodeSource build = Screener.class.getProtectionDomain().getCodeSource();
        hasher.putLong(
                build == null
                        ? 0
                        : new File(URLDecoder.decode(build.getLocation().getPath(), StandardCharsets.UTF_8))
                                .lastModified());
        inputs.forEach(input -> put(hasher, input));
        return hasher.hash().toString();
    }

    private static void put(Hasher hasher, Path input) {
        try (Stream<Path> files = Files.isDirectory(input)
                ? Files.list(input).filter(ResumeKey::belongs).sorted()
                : Stream.of(input)) {
            for (Path file : files.toList()) {
                // A hardware checksum keeps this from adding to the time that a large history takes to read.
                CRC32C checksum = new CRC32C();
                hasher.putLong(Files.copy(file, new CheckedOutputStream(OutputStream.nullOutputStream(), checksum)))
                        .putLong(checksum.getValue());
            }
        } catch (IOException e) {
            throw new InputException(input, "cannot be read: " + e.getMessage());
        }
    }

    private static boolean belongs(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Files.isRegularFile(file) && FILES_OF_A_FOLDER.matcher(name).matches();
    }
}
