package org.gridsieve.internal.shared.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.input.Omission;
import org.gridsieve.internal.shared.input.Remarks;
import org.gridsieve.internal.shared.text.TextFiles;

/** The files in a case's folder. */
final class CaseFolder {
    private static final Pattern TABLE = Pattern.compile("(?i)([^.~].*)\\.(csv|tsv|xlsx?)(\\.gz)?");

    /** Equipment, and series that change the equipment, under the names that other tools give them. */
    private static final Pattern WEIGHTY =
            Pattern.compile("(?i)(transformers?|trafos?3?w?|links?|dc_?(lines?|links?|branch(es)?)|hvdc|branch(es)?"
                    + "|switch(es)?|storage(_units?)?|stores|batteries|shunts?(_impedances)?|global_constraints|interfaces|sgen|ext_grid"
                    + "|(generators|lines)-.*)");

    /** Demand, lists and results, which commands are given by name. */
    private static final Pattern COMPANION = Pattern.compile(
            "(?i)history|demand|test|outages|contingencies|limits|periods|dispatch|flows|prices|commitment|evaluation|experiments|solvers|benchmark");

    private final Path folder;
    private final List<Path> others;

    CaseFolder(Path folder) {
        this.folder = folder;
        try (Stream<Path> files = Files.list(folder)) {
            others = new ArrayList<>(files.sorted().toList());
        } catch (IOException e) {
            throw TextFiles.unreadable(folder, e);
        }
    }

    Path required(String name) {
        return optional(name)
                .orElseThrow(() -> new InputException(
                        folder.resolve(name), "no such file; a case folder holds lines.csv and generators.csv"));
    }

    Optional<Path> optional(String name) {
        List<Path> found = others.stream()
                .filter(file ->
                        nameOf(file).equalsIgnoreCase(name) || nameOf(file).equalsIgnoreCase(name + ".gz"))
                .toList();
        if (found.size() > 1) {
            throw new InputException(
                    folder, "it holds both " + nameOf(found.get(0)) + " and " + nameOf(found.get(1)) + "; remove one");
        }
        others.removeAll(found);
        return found.stream().findFirst();
    }

    /** Names the tables that nothing asked for, and warns of those that would change the grid. */
    void remarkOnOthers(Remarks remarks) {
        List<String> passedOver = new ArrayList<>();
        for (Path file : others) {
            Matcher table = TABLE.matcher(nameOf(file));
            if (table.matches() && !COMPANION.matcher(table.group(1)).matches()) {
                passedOver.add(nameOf(file));
                if (table.group(1).equalsIgnoreCase("availability")) {
                    remarks.warn(file, "this file counts only where --availability names it");
                }
                if (nameOf(file).matches("(?i)(links|storage)\\.csv(\\.gz)?")) {
                    remarks.omit(Omission.EQUIPMENT, "further equipment");
                    remarks.offerFullModel();
                    remarks.warn(
                            file, "this file is not read, so results are for a grid without it; --model full takes it");
                } else if (WEIGHTY.matcher(table.group(1)).matches()) {
                    remarks.warn(
                            file,
                            "this file is not read, so results are for a grid without it; a case has lines.csv, transformers.csv, links.csv and storage.csv");
                }
            }
        }
        remarks.passOver("files that are no part of a case", passedOver);
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
