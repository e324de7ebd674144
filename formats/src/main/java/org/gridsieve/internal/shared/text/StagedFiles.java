package org.gridsieve.internal.shared.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Output files that appear whole or not at all. Every failure, those of the streams included, is an
 * {@link UncheckedIOException} whose message names the user's file and the cause.
 */
public final class StagedFiles implements AutoCloseable {
    private final Path folder;
    private final List<Path> createdFolders = new ArrayList<>();
    private final List<Path> withdrawn = new ArrayList<>();
    private final Map<String, Temporary> files = new LinkedHashMap<>();

    /** What goes into one file. */
    @FunctionalInterface
    public interface Content {
        /** Writes the whole content. It may close the stream, but need not. */
        void writeTo(OutputStream out) throws IOException;
    }

    private StagedFiles(Path folder) {
        this.folder = folder;
    }

    /** Creates the folder if need be, clears it of a killed run's leftovers, and proves that it can be written to. */
    public static StagedFiles in(Path folder) {
        return prepare(folder, folder);
    }

    /** Writes one file, whole or not at all. */
    public static void write(Path file, Content content) {
        Path name = file.getFileName();
        if (name == null) {
            throw Failures.cannotWrite(file, new IOException("it is a folder"));
        }
        try (StagedFiles staged = prepare(file.resolveSibling(""), file)) {
            content.writeTo(staged.open(name.toString()));
            staged.commit();
        } catch (IOException e) {
            throw Failures.cannotWrite(file, e);
        }
    }

    /** Returns a buffered stream whose content {@link #commit} will give this name. Closing it is optional. */
    public OutputStream open(String name) {
        if (files.containsKey(name)) {
            throw new IllegalStateException(name + " is already open");
        }
        try {
            Temporary file = new Temporary(folder, replaceable(name));
            files.put(name, file);
            return file;
        } catch (IOException e) {
            throw Failures.cannotWrite(folder.resolve(name), e);
        }
    }

    /** Has {@link #commit} remove a file that an earlier run left and this one does not write, if it passes a test. */
    public void withdraw(String name, Predicate<Path> isEarlierResult) {
        if (isEarlierResult.test(folder.resolve(name))) {
            withdrawn.add(folder.resolve(name));
        }
    }

    /** Puts every file on the disk, and only then renames them into place, in the order in which they were opened. */
    public void commit() {
        files.values().forEach(Temporary::sync);
        files.keySet().forEach(this::replaceable);
        files.values().forEach(Temporary::publish);
        withdrawn.forEach(Temporary::deleteQuietly);
        files.clear();
        createdFolders.clear();
        try (FileChannel entries = FileChannel.open(folder.toAbsolutePath())) {
            entries.force(true);
        } catch (IOException ignored) {
            // Windows cannot sync a folder.
        }
    }

    /** Removes whatever was not committed, and the folders made for it if they are empty. */
    @Override
    public void close() {
        files.values().forEach(Temporary::discard);
        files.clear();
        createdFolders.forEach(Temporary::deleteQuietly);
        createdFolders.clear();
    }

    private Path replaceable(String name) {
        Path target = folder.resolve(name);
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            String cause = Files.isDirectory(target) ? "it is a folder" : "it is not a regular file";
            throw Failures.cannotWrite(target, new IOException(cause));
        }
        return target;
    }

    private static StagedFiles prepare(Path folder, Path reported) {
        StagedFiles staged = new StagedFiles(folder);
        try {
            staged.create(folder.toAbsolutePath());
            Temporary.sweep(folder);
            Temporary probe = new Temporary(folder, reported);
            try {
                probe.write(0); // An empty file would fit on a full disk.
                probe.flush();
            } finally {
                probe.discard();
            }
            return staged;
        } catch (IOException e) {
            staged.close();
            throw Failures.cannotWrite(reported, e);
        } catch (UncheckedIOException e) {
            staged.close();
            throw e;
        }
    }

    private void create(Path path) throws IOException {
        Path parent = path.getParent();
        if (parent != null && !Files.isDirectory(path)) {
            create(parent);
            Files.createDirectories(path);
            createdFolders.add(0, path);
        }
    }
}
